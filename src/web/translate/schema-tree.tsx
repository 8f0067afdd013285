/** A module's YANG as a tree that can be searched. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button, Empty, Fields, Filter, Scrolling, Waiting } from '../ui/controls.js';
import { List } from '../ui/list.js';
import { useRequest } from '../ui/use-request.js';
import { reflowed } from '../wording.js';
import type { Side } from './links.js';
import { readYang, type YangNode } from './yang-reader.js';

const SHOWN = new Set(['container', 'list', 'leaf', 'augment', 'notification', 'typedef', 'identity']);
/** A module with no more nodes than this is shown with all of them open. */
const MOST_OPEN_AT_FIRST = 60;

/** Finds an extension whatever its prefix. */
const childOf = (node: YangNode, keyword: string): YangNode | undefined =>
  node.children.find((child) => child.keyword === keyword || child.keyword.endsWith(`:${keyword}`));
const argumentOf = (node: YangNode, keyword: string): string | undefined => childOf(node, keyword)?.argument;

interface Row {
  readonly node: YangNode;
  readonly name: string;
  readonly oid: string;
  readonly parent: Row | undefined;
  readonly level: number;
  readonly path: string;
  readonly isBranch: boolean;
}

/** Every node, each before its children. */
function rowsUnder({ children }: YangNode, parent?: Row): Row[] {
  return children.flatMap((node) => {
    if (!SHOWN.has(node.keyword)) return [];
    const name = node.keyword === 'augment' ? node.argument.replace(/.*[/:]/, '') : node.argument;
    const isBranch = node.children.some(({ keyword }) => SHOWN.has(keyword));
    const [level, path] = [(parent?.level ?? 0) + 1, `${parent?.path ?? ''}/${name}`];
    const row = { node, name, oid: argumentOf(node, 'oid') ?? '', parent, level, path, isBranch };
    return [row, ...rowsUnder(node, row)];
  });
}

function typeText(type: YangNode): string {
  const parts = type.children.map((part) => {
    if (part.keyword === 'type') return typeText(part);
    const number = argumentOf(part, 'value') ?? argumentOf(part, 'position');
    return number === undefined ? `${part.keyword} ${part.argument}` : `${part.argument}(${number})`;
  });
  return parts.length > 0 ? `${type.argument} { ${parts.join(', ')} }` : type.argument;
}

interface SchemaTreeProps {
  readonly yang: string;
  /** `isAsked` is false when the user has only moved to the node. */
  readonly onShow: (name: string, side: Side, isAsked: boolean) => void;
}

function Details({
  row: { node, name, oid, path },
  onShow,
}: { row: Row } & Pick<SchemaTreeProps, 'onShow'>): JSX.Element {
  const type = childOf(node, 'type');
  const byConfig = node.keyword === 'leaf' && oid && (argumentOf(node, 'config') ? 'read-only' : 'configuration');
  return (
    <Scrolling label="Node" class="details">
      <div class="heading">
        <h3>{name}</h3>
        <Button onClick={() => onShow(name, 'source', true)}>Show source</Button>
        <Button onClick={() => onShow(name, 'result', true)}>Show YANG</Button>
      </div>
      <Fields
        fields={[
          ['Path', path],
          ['OID', oid],
          ['Type', type && typeText(type)],
          ['Access', argumentOf(node, 'max-access') ?? byConfig],
          ['Key', argumentOf(node, 'key')],
          ['Units', argumentOf(node, 'units')],
          ['Status', argumentOf(node, 'status')],
          ['Description', reflowed(argumentOf(node, 'description'))],
        ]}
      />
    </Scrolling>
  );
}

export function SchemaTree({ yang, onShow }: SchemaTreeProps): JSX.Element {
  const read = useRequest(() => readYang(yang).then((root) => (root ? rowsUnder(root) : [])), yang);
  const all = read.value;
  const [search, setSearch] = useState('');
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [current, setCurrent] = useState<Row>();
  const wanted = search.trim().toLowerCase().replace(/^\./, '');
  const isOpen = ({ path, level, node }: Row): boolean =>
    toggled.get(path) ??
    ((all?.length ?? 0) <= MOST_OPEN_AT_FIRST ||
      node.keyword === 'list' ||
      (level === 1 && node.keyword === 'container'));
  const rows = useMemo(() => {
    const isInView = ({ parent }: Row): boolean => !parent || (isOpen(parent) && isInView(parent));
    const matches = ({ name, oid }: Row): boolean => name.toLowerCase().includes(wanted) || oid.includes(wanted);
    return all?.filter(wanted ? matches : isInView) ?? [];
  }, [all, wanted, toggled]);
  if (!all) return <Waiting request={read} label="Reading" />;

  const chosen = current && (all.includes(current) ? current : all.find(({ path }) => path === current.path));
  const choose = (row: Row, isPressed: boolean): void => {
    setCurrent(row);
    if (isPressed && row.isBranch && !wanted) setToggled(new Map(toggled).set(row.path, !isOpen(row)));
    onShow(row.name, 'source', false);
  };
  const render = ({ node, name, oid, parent }: Row): JSX.Element => (
    <>
      <span class={wanted ? 'grows' : 'name'}>{name}</span>
      {!wanted && <span class="grows faint">{node.keyword === 'leaf' ? argumentOf(node, 'type') : node.keyword}</span>}
      <span class="oid faint" title={oid}>
        <bdi>{oid}</bdi>
      </span>
      {wanted && <span class="second faint">{parent?.path ?? node.keyword}</span>}
    </>
  );
  const nesting = (row: Row) => ({
    level: wanted ? 1 : row.level,
    isOpen: row.isBranch && !wanted ? isOpen(row) : undefined,
  });
  return (
    <>
      <div class="bar">
        <Filter label="Search names and OIDs" value={search} onInput={setSearch} />
      </div>
      {rows.length > 0 ? (
        <List
          label="Schema"
          key={Boolean(wanted)}
          class={wanted ? 'two-lines hits' : 'tree-rows'}
          items={rows}
          chosen={chosen}
          render={render}
          onChoose={choose}
          nesting={nesting}
        />
      ) : (
        <Empty>{wanted ? 'Nothing matches.' : 'This module has no schema nodes.'}</Empty>
      )}
      {chosen && <Details row={chosen} onShow={onShow} />}
    </>
  );
}
