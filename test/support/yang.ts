/** Reads YANG back into a tree, independently of the printer. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'[^']*'|[{};]|[^\s{};"']+/gs;
const ESCAPES = { n: '\n', t: '\t', '"': '"', '\\': '\\' };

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

function unquote(token, column) {
  if (token[0] === "'") return token.slice(1, -1);
  if (token[0] !== '"') return token;
  const trimmed = token.slice(1, -1).replace(new RegExp(`[ \\t]*\\n {0,${column + 1}}`, 'g'), '\n');
  return trimmed.replace(/\\(.)/gs, (_, letter) => ESCAPES[letter]);
}

export function readYang(text) {
  const open = [new YangNode()];
  let words = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '}') {
      open.pop();
    } else if (token === '{' || token === ';') {
      const node = new YangNode(...words);
      open.at(-1).children.push(node);
      if (token === '{') open.push(node);
      words = [];
    } else {
      words.push(unquote(token, index - text.lastIndexOf('\n', index) - 1));
    }
  }
  return open[0].children[0];
}
