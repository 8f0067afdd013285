/** Prints a statement tree as YANG, laid out as the IETF's modules are. */

import { replaceForbidden } from './characters.js';
import { type Output, printed } from './output.js';
import { dedent } from './prose.js';
import { isProse, type Starts, type Statement, type YangModule } from './statement.js';

const words = (text: string): Set<string> => new Set(text.split(' '));
/** Their arguments are identifiers, numbers or dates by construction. */
const BARE = words(
  'module yang-version prefix import revision typedef type container list leaf notification identity base status config value position bit deviate extension',
);
/** Set off by blank lines. */
const PARAGRAPHS = words(
  'import revision typedef container list leaf augment notification identity deviation extension organization',
);
/** On one line, if they have a single child. */
const COMPACT = words('enum bit import deviate');

const PLAIN_LABEL = /^[A-Za-z_][\w-]*$/;

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t' };
const IN_PROSE = /["\\]/g;
const IN_A_LINE = /["\\\n\t]/g;

function quoted(text: string, unsafe: RegExp): string {
  const escaped = text.search(unsafe) < 0 ? text : text.replace(unsafe, (character) => ESCAPES[character] ?? '');
  return `"${replaceForbidden(escaped)}"`;
}

function argumentText({ keyword, argument }: Statement, margin: number): string {
  if (BARE.has(keyword) || (keyword === 'enum' && PLAIN_LABEL.test(argument))) return ` ${replaceForbidden(argument)}`;
  // A reader takes the margin off again: RFC 7950 section 6.1.3.
  if (isProse(keyword)) return `\n${' '.repeat(margin)}${quoted(dedent(argument, margin + 1), IN_PROSE)}`;
  if (keyword === 'pattern' && !argument.includes("'")) return ` '${replaceForbidden(argument)}'`;
  return ` ${quoted(argument, IN_A_LINE)}`;
}

function writeYang(output: Output, { root, definingExtensions }: YangModule, step: number, starts?: Starts): void {
  const isParagraph = (keyword: string): boolean => PARAGRAPHS.has(keyword) || !!definingExtensions?.includes(keyword);
  const standApart = (first: string, second: string): boolean => {
    if (!isParagraph(first) && !isParagraph(second)) return false;
    return !(first === second && COMPACT.has(first)) && !(isProse(first) && isProse(second));
  };
  const print = (statement: Statement, indent: number): void => {
    const { keyword, children } = statement;
    starts?.set(statement, output.length);
    output.write(' '.repeat(indent) + keyword + argumentText(statement, indent + step));
    const only = children.length === 1 || (children.length === 2 && !children[1]) ? children[0] : undefined;
    if (COMPACT.has(keyword) && only?.children.length === 0) {
      output.line(` { ${only.keyword}${argumentText(only, indent + step)}; }`);
      return;
    }
    let previous: string | undefined;
    for (const child of children) {
      if (child === undefined) continue;
      if (!previous) output.line(' {');
      else if (standApart(previous, child.keyword)) output.line('');
      print(child, indent + step);
      previous = child.keyword;
    }
    output.line(previous ? `${' '.repeat(indent)}}` : ';');
  };
  print(root, 0);
}

export function printYang(module: YangModule, step: number, maxSize?: number, starts?: Starts): Buffer {
  return printed((output) => writeYang(output, module, step, starts), maxSize);
}
