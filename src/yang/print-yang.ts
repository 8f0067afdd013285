/** Prints a statement tree as YANG, laid out as the IETF's modules are. */

import { escaping, type Output, printed } from './output.js';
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

const AS_IT_IS = escaping({});
const IN_PROSE = escaping({ '"': '\\"', '\\': '\\\\' });
const IN_A_LINE = escaping({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t' });
const PLAIN_LABEL = /^[A-Za-z_][\w-]*$/;

interface Style {
  readonly keyword: string;
  readonly argument: 'bare' | 'quoted' | 'prose' | 'label' | 'pattern';
  readonly paragraph: boolean;
  readonly compact: boolean;
}

function styleOf(keyword: string, definingExtensions: readonly string[]): Style {
  const special = keyword === 'enum' ? 'label' : keyword === 'pattern' ? 'pattern' : 'quoted';
  return {
    keyword,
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
    output.write(' '.repeat(indent));
    this.head(argument, style, indent);
    const only =
      style.compact && (children.length === 1 || (children.length === 2 && !children[1])) ? children[0] : undefined;
    if (only?.children.length === 0) {
      output.write(' { ');
      this.head(only.argument, this.styleFor(only), indent);
      output.write('; }\n');
      return;
    }
    let previous: Style | undefined;
    for (const child of children) {
      if (child === undefined) continue;
      const next = this.styleFor(child);
      if (!previous) output.write(' {\n');
      else if (standApart(previous, next)) output.write('\n');
      this.print(child, next, indent + this.step);
      previous = next;
    }
    output.write(previous ? `${' '.repeat(indent)}}\n` : ';\n');
  }

  private head(argument: string, style: Style, indent: number): void {
    const { output } = this;
    if (style.argument === 'bare' || (style.argument === 'label' && PLAIN_LABEL.test(argument))) {
      output.write(`${style.keyword} ${AS_IT_IS(argument)}`);
    } else if (style.argument === 'prose') {
      // A reader takes the margin off again: RFC 7950 section 6.1.3.
      const margin = indent + this.step;
      output.write(`${style.keyword}\n${' '.repeat(margin)}"${IN_PROSE(dedent(argument, margin + 1))}"`);
    } else {
      const verbatim = style.argument === 'pattern' && !argument.includes("'");
      output.write(`${style.keyword} ${verbatim ? `'${AS_IT_IS(argument)}'` : `"${IN_A_LINE(argument)}"`}`);
    }
  }
}

export function printYang(module: YangModule, indent: number, maxSize?: number, starts?: Starts): Buffer {
  return printed((output) => {
    const printer = new Printer(output, indent, module.definingExtensions ?? [], starts);
    printer.print(module.root, printer.styleFor(module.root), 0);
  }, maxSize);
}
