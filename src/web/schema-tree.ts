/** The collapsible schema tree. A node's children are put on the page only when it is opened. */
import { appendPaged, button, byId, element, fieldList } from './dom.js';
import { readYang, type YangNode } from './yang-reader.js';

const SHOWN = new Set(['container', 'list', 'leaf', 'augment', 'notification', 'typedef', 'identity']);
const MOST_OPENED_AT_FIRST = 12;

/** Finds an extension whatever its prefix. */
const childOf = (node: YangNode, keyword: string): YangNode | undefined =>
  node.children.find((child) => child.keyword === keyword || child.keyword.endsWith(`:${keyword}`));
const argumentOf = (node: YangNode, keyword: string): string | undefined => childOf(node, keyword)?.argument;
const shownChildren = (node: YangNode): YangNode[] => node.children.filter(({ keyword }) => SHOWN.has(keyword));
const descendants = (node: YangNode): YangNode[] =>
  shownChildren(node).flatMap((child) => [child, ...descendants(child)]);

function typeText(type: YangNode): string {
  const parts = type.children.map((part) => {
    if (part.keyword === 'type') return typeText(part);
    const number = argumentOf(part, 'value') ?? argumentOf(part, 'position');
    return number === undefined ? `${part.keyword} ${part.argument}` : `${part.argument}(${number})`;
  });
  return parts.length > 0 ? `${type.argument} { ${parts.join(', ')} }` : type.argument;
}

function detailsOf(node: YangNode): HTMLElement {
  const type = childOf(node, 'type');
  const byConfig =
    node.keyword !== 'leaf' || !argumentOf(node, 'oid')
      ? undefined
      : argumentOf(node, 'config')
        ? 'read-only'
        : 'configuration';
  return fieldList([
    ['Name', `${node.argument} (${node.keyword})`],
    ['OID', argumentOf(node, 'oid')],
    ['Type', type && typeText(type)],
    ['Access', argumentOf(node, 'max-access') ?? byConfig],
    ['Key', argumentOf(node, 'key')],
    ['Units', argumentOf(node, 'units')],
    ['Status', argumentOf(node, 'status')],
    ['Description', argumentOf(node, 'description')],
  ]);
}

export class SchemaTree {
  private readonly search = byId<HTMLInputElement>('tree-search');
  private text = '';
  private root: YangNode | undefined;
  private current: HTMLElement | undefined;

  constructor() {
    this.search.oninput = () => this.render();
  }

  async show(text: string): Promise<void> {
    if (text === this.text) return;
    this.text = text;
    byId('tree-nodes').replaceChildren(element('p', 'empty', 'Reading…'));
    byId('tree-details').replaceChildren();
    const root = await readYang(text);
    if (text !== this.text) return;
    this.root = root;
    this.render();
  }

  private render(): void {
    if (!this.root) return;
    const wanted = this.search.value.trim().toLowerCase().replace(/^\./, '');
    const matches = (node: YangNode): boolean =>
      node.argument.toLowerCase().includes(wanted) || argumentOf(node, 'oid')?.includes(wanted) === true;
    const nodes = wanted ? descendants(this.root).filter(matches) : shownChildren(this.root);
    const holder = byId('tree-nodes');
    holder.replaceChildren(
      nodes.length > 0 ? '' : element('p', 'empty', wanted ? 'Nothing matches.' : 'This module has no schema nodes.'),
    );
    appendPaged(holder, nodes, (node) => this.rowOf(node, !wanted && node.keyword === 'container'));
  }

  private rowOf(node: YangNode, open: boolean): HTMLElement {
    const note = node.keyword === 'leaf' ? argumentOf(node, 'type') : node.keyword;
    const label = [node.argument, ' ', element('span', 'faint', note ?? '')];
    const choose = (row: HTMLElement): void => {
      this.current?.removeAttribute('aria-current');
      this.current = row;
      row.setAttribute('aria-current', 'true');
      byId('tree-details').replaceChildren(detailsOf(node));
    };
    const children = shownChildren(node);
    if (children.length === 0) {
      const leaf: HTMLElement = button('leaf', () => choose(leaf), ...label);
      return leaf;
    }
    const summary = element('summary', '', ...label);
    const inside = element('div', '');
    const branch = element('details', '', summary, inside);
    summary.onclick = () => choose(summary);
    const openChildren = open && children.length <= MOST_OPENED_AT_FIRST;
    branch.addEventListener('toggle', () => appendPaged(inside, children, (child) => this.rowOf(child, openChildren)), {
      once: true,
    });
    branch.open = open;
    return branch;
  }
}
