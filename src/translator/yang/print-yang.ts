/** Prints a statement tree as YANG, laid out as the IETF's modules are. */

import { replaceForbidden } from './characters.js';
import { type Output, printed } from './output.js';
import { dedent, newLine } from './prose.js';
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
/** Nearly every argument is printable ASCII without a quote or a backslash, and is written as it is. */
const UNUSUAL_IN_PROSE = /[^\t\n !#-[\]-~]/;
const UNUSUAL_IN_A_LINE = /[^ !#-[\]-~]/;

const escaped = (text: string, unsafe: RegExp): string =>
  replaceForbidden(text.replace(unsafe, (character) => ESCAPES[character] ?? ''));

/** How the statements of one keyword are written. */
interface Style {
  readonly argument: 'bare' | 'quoted' | 'prose' | 'label' | 'pattern';
  readonly isParagraph: boolean;
  readonly isCompact: boolean;
}

function styleOf(keyword: string, { definingExtensions }: YangModule): Style {
  const special = keyword === 'enum' ? 'label' : keyword === 'pattern' ? 'pattern' : 'quoted';
  return {
    argument: BARE.has(keyword) ? 'bare' : isProse(keyword) ? 'prose' : special,
    isParagraph: PARAGRAPHS.has(keyword) || !!definingExtensions?.includes(keyword),
    isCompact: COMPACT.has(keyword),
  };
}

function standApart(first: Style, second: Style): boolean {
  if (!first.isParagraph && !second.isParagraph) return false;
  return !(first === second && first.isCompact) && !(first.argument === 'prose' && second.argument === 'prose');
}

function argumentText(text: string, { argument: form }: Style, margin: number): string {
  if (form === 'bare') return ` ${replaceForbidden(text)}`;
  if (form === 'label' && PLAIN_LABEL.test(text)) return ` ${text}`;
  if (form === 'pattern' && !text.includes("'")) return ` '${replaceForbidden(text)}'`;
  if (form !== 'prose') return ` "${UNUSUAL_IN_A_LINE.test(text) ? escaped(text, IN_A_LINE) : text}"`;
  // A reader takes the margin off again: RFC 7950 section 6.1.3.
  const prose = dedent(text, margin + 1);
  return `${newLine(margin)}"${UNUSUAL_IN_PROSE.test(text) ? escaped(prose, IN_PROSE) : prose}"`;
}

class Printer {
  private readonly styles = new Map<string, Style>();

  constructor(
    private readonly output: Output,
    private readonly module: YangModule,
    private readonly step: number,
    private readonly starts: Starts | undefined,
  ) {}

  styleFor({ keyword }: Statement): Style {
    let style = this.styles.get(keyword);
    if (!style) {
      style = styleOf(keyword, this.module);
      this.styles.set(keyword, style);
    }
    return style;
  }

  /** `lead` ends the line before, and indents this one. */
  print(statement: Statement, style: Style, lead: string, indent: number): void {
    const { output } = this;
    const { keyword, argument, children } = statement;
    const inner = indent + this.step;
    this.starts?.set(statement, output.length + lead.length - indent);
    const head = lead + keyword + argumentText(argument, style, inner);
    const only = children.length === 1 || (children.length === 2 && !children[1]) ? children[0] : undefined;
    if (style.isCompact && only?.children.length === 0) {
      output.write(`${head} { ${only.keyword}${argumentText(only.argument, this.styleFor(only), inner)}; }`);
      return;
    }
    let previous: Style | undefined;
    for (const child of children) {
      if (child === undefined) continue;
      const next = this.styleFor(child);
      if (!previous) output.write(`${head} {`);
      else if (standApart(previous, next)) output.write('\n');
      this.print(child, next, newLine(inner), inner);
      previous = next;
    }
    output.write(previous ? `${newLine(indent)}}` : `${head};`);
  }
}

export function printYang(module: YangModule, step: number, maxSize?: number, starts?: Starts): Buffer {
  return printed((output) => {
    const printer = new Printer(output, module, step, starts);
    printer.print(module.root, printer.styleFor(module.root), '', 0);
    output.line('');
  }, maxSize);
}
