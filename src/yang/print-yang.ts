/** Prints a statement tree as YANG, laid out as the IETF's modules are. */
import { Escaping, LINE_FEED, type Output, printToBytes, SPACE } from './output.js';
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

const AS_IT_IS = new Escaping({});
const IN_PROSE = new Escaping({ '"': '\\"', '\\': '\\\\' });
const IN_A_LINE = new Escaping({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t' });
const PLAIN_LABEL = /^[A-Za-z_][\w-]*$/;

const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SIMPLE_END = Buffer.from(';\n');
const BLOCK_START = Buffer.from(' {\n');
const BLOCK_END = Buffer.from('}\n');
const COMPACT_START = Buffer.from(' { ');
const COMPACT_END = Buffer.from('; }\n');

interface Style {
  readonly keyword: Uint8Array;
  readonly argument: 'bare' | 'quoted' | 'prose' | 'label' | 'pattern';
  readonly paragraph: boolean;
  readonly compact: boolean;
}

function styleOf(keyword: string, definingExtensions: readonly string[]): Style {
  const special = keyword === 'enum' ? 'label' : keyword === 'pattern' ? 'pattern' : 'quoted';
  return {
    keyword: Buffer.from(keyword + (isProse(keyword) ? '\n' : ' ')),
    argument: BARE.has(keyword) ? 'bare' : isProse(keyword) ? 'prose' : special,
    paragraph: PARAGRAPHS.has(keyword) || definingExtensions.includes(keyword),
    compact: COMPACT.has(keyword),
  };
}

function standApart(first: Style, second: Style): boolean {
  if (!first.paragraph && !second.paragraph) return false;
  return !(first === second && first.compact) && !(first.argument === 'prose' && second.argument === 'prose');
}

class Printer {
  private readonly styles = new Map<string, Style>();

  constructor(
    private readonly output: Output,
    private readonly step: number,
    private readonly definingExtensions: readonly string[],
    private readonly starts: Starts | undefined,
  ) {}

  styleFor({ keyword }: Statement): Style {
    let style = this.styles.get(keyword);
    if (!style) {
      style = styleOf(keyword, this.definingExtensions);
      this.styles.set(keyword, style);
    }
    return style;
  }

  print(statement: Statement, style: Style, indent: number): void {
    const { output } = this;
    const { argument, children } = statement;
    this.starts?.set(statement, output.length);
    output.repeat(SPACE, indent);
    this.head(argument, style, indent);
    const only =
      style.compact && (children.length === 1 || (children.length === 2 && !children[1])) ? children[0] : undefined;
    if (only?.children.length === 0) {
      output.fixed(COMPACT_START);
      this.head(only.argument, this.styleFor(only), indent);
      output.fixed(COMPACT_END);
      return;
    }
    let previous: Style | undefined;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (child === undefined) continue;
      const next = this.styleFor(child);
      if (!previous) output.fixed(BLOCK_START);
      else if (standApart(previous, next)) output.repeat(LINE_FEED, 1);
      this.print(child, next, indent + this.step);
      previous = next;
    }
    if (previous) output.repeat(SPACE, indent);
    output.fixed(previous ? BLOCK_END : SIMPLE_END);
  }

  private head(argument: string, style: Style, indent: number): void {
    const { output } = this;
    output.fixed(style.keyword);
    if (style.argument === 'bare' || (style.argument === 'label' && PLAIN_LABEL.test(argument))) {
      output.text(argument, AS_IT_IS);
    } else if (style.argument === 'prose') {
      // A reader takes the margin off again: RFC 7950 section 6.1.3.
      output.repeat(SPACE, indent + this.step);
      output.repeat(QUOTE, 1);
      output.prose(argument, IN_PROSE, indent + this.step + 1);
      output.repeat(QUOTE, 1);
    } else {
      const verbatim = style.argument === 'pattern' && !argument.includes("'");
      output.repeat(verbatim ? APOSTROPHE : QUOTE, 1);
      output.text(argument, verbatim ? AS_IT_IS : IN_A_LINE);
      output.repeat(verbatim ? APOSTROPHE : QUOTE, 1);
    }
  }
}

export function printYang(module: YangModule, indent: number, maxSize?: number, starts?: Starts): Buffer {
  return printToBytes((output) => {
    const printer = new Printer(output, indent, module.definingExtensions ?? [], starts);
    printer.print(module.root, printer.styleFor(module.root), 0);
  }, maxSize);
}
