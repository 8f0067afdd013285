/** YANG as a tree that tests can search. */
import { readStatements } from '../../src/translator/yang/read.ts';

export class YangNode {
  children = [];

  constructor(keyword, argument) {
    this.keyword = keyword;
    this.argument = argument;
  }

  *walk() {
    yield this;
    for (const child of this.children) yield* child.walk();
  }

  /** The first descendant for each step in turn, such as `list ifEntry`, `leaf ifIndex`, `type`. */
  find(...steps) {
    const matches = (node, step) => node.keyword === step || `${node.keyword} ${node.argument}` === step;
    return steps.reduce((node, step) => node && [...node.walk()].slice(1).find((inner) => matches(inner, step)), this);
  }

  value(keyword) {
    return this.children.find((child) => child.keyword === keyword)?.argument;
  }

  names(keyword) {
    return this.children.filter((child) => child.keyword === keyword).map(({ argument }) => argument);
  }

  /** On one line, without quotes and descriptions. */
  get brief() {
    const inner = this.children.filter(({ keyword }) => keyword !== 'description').map((child) => child.brief);
    return `${this.keyword} ${this.argument}${inner.length > 0 ? ` { ${inner.join(' ')} }` : ';'}`;
  }
}

function asNode({ keyword, argument, children }) {
  return Object.assign(new YangNode(keyword, argument), { children: children.map(asNode) });
}

export function readYang(text) {
  const { statements, fault } = readStatements(text, { maxNesting: 64 }, 'YANG');
  if (fault) throw new Error(`${fault.message}, at offset ${fault.at}`);
  return statements.map(asNode)[0];
}
