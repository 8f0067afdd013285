/** Prints a statement tree as YANG, laid out as the IETF's modules are. */
import { replaceForbidden, SUSPECT_CHARACTERS } from './characters.js';
import { isProse, type Statement, type YangModule } from './statement.js';

interface Style {
  /** `bare` arguments are identifiers, numbers or dates by construction. */
  readonly argument: 'bare' | 'quoted' | 'prose' | 'label' | 'pattern';
  /** Set off by blank lines. */
  readonly paragraph: boolean;
  /** On one line, if it has a single simple child. */
  readonly compact: boolean;
}

const words = (text: string): Set<string> => new Set(text.split(' '));
const BARE = words(
  'module yang-version prefix import revision typedef type container list leaf notification identity base status config value position bit deviate extension',
);
const PARAGRAPHS = words(
  'import revision typedef container list leaf augment notification identity deviation extension organization',
);
const COMPACT = words('enum bit import deviate');

const styles = new Map<string, Style>();

function styleOf(keyword: string): Style {
  let style = styles.get(keyword);
  if (!style) {
    const special = keyword === 'enum' ? 'label' : keyword === 'pattern' ? 'pattern' : 'quoted';
    const argument = BARE.has(keyword) ? 'bare' : isProse(keyword) ? 'prose' : special;
    style = {
      argument,
      paragraph: PARAGRAPHS.has(keyword) || keyword.endsWith(':alias'),
      compact: COMPACT.has(keyword),
    };
    if (styles.size < 1000) styles.set(keyword, style);
  }
  return style;
}

const NEEDS_CARE_IN_PROSE = new RegExp(String.raw`["\\${SUSPECT_CHARACTERS}]`);
const NEEDS_CARE = new RegExp(String.raw`["\\\n\t${SUSPECT_CHARACTERS}]`);
const PLAIN_LABEL = /^[A-Za-z_][\w-]*$/;

const escapeQuotes = (text: string): string => replaceForbidden(text).replace(/["\\]/g, '\\$&');

function quoted(text: string): string {
  return `"${NEEDS_CARE.test(text) ? escapeQuotes(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t') : text}"`;
}

/** A reader takes the margin off again: RFC 7950 section 6.1.3. */
function prose(text: string, margin: string): string {
  const escaped = NEEDS_CARE_IN_PROSE.test(text) ? escapeQuotes(text) : text;
  let printed = '';
  let from = 0;
  for (let end = escaped.indexOf('\n'); end >= 0; end = escaped.indexOf('\n', from)) {
    while (escaped.charCodeAt(end + 1) === 0x0a) end++;
    printed += escaped.slice(from, end + 1) + margin;
    from = end + 1;
  }
  return from === 0 ? escaped : printed + escaped.slice(from);
}

class Printer {
  private readonly indents = [''];

  constructor(private readonly step: string) {}

  print(node: Statement, style: Style, depth: number): string {
    const indent = this.indent(depth);
    const head = this.head(node, style, depth);
    const { children } = node;
    if (children.length === 0) return `${indent}${head};\n`;
    const only = style.compact && children[1] === undefined ? children[0] : undefined;
    if (only && children.length <= 2) return `${indent}${head} { ${this.head(only, styleOf(only.keyword), depth)}; }\n`;

    let body = '';
    let afterParagraph = false;
    let previous = '';
    for (const child of children) {
      if (child === undefined) continue;
      const childStyle = styleOf(child.keyword);
      const run = previous === child.keyword && childStyle.compact;
      const closeUp = previous === 'organization' && isProse(child.keyword);
      if (previous !== '' && (childStyle.paragraph || afterParagraph) && !run && !closeUp) body += '\n';
      body += this.print(child, childStyle, depth + 1);
      afterParagraph = childStyle.paragraph;
      previous = child.keyword;
    }
    return body === '' ? `${indent}${head};\n` : `${indent}${head} {\n${body}${indent}}\n`;
  }

  private head({ keyword, argument }: Statement, style: Style, depth: number): string {
    switch (style.argument) {
      case 'bare':
        return `${keyword} ${argument}`;
      case 'prose': {
        const indent = this.indent(depth + 1);
        return `${keyword}\n${indent}"${prose(argument, `${indent} `)}"`;
      }
      case 'label':
        return `${keyword} ${PLAIN_LABEL.test(argument) ? argument : quoted(argument)}`;
      case 'pattern':
        return `${keyword} ${argument.includes("'") ? quoted(argument) : `'${argument}'`}`;
      default:
        return `${keyword} ${quoted(argument)}`;
    }
  }

  private indent(depth: number): string {
    this.indents[depth] ??= this.step.repeat(depth);
    return this.indents[depth];
  }
}

export function printYang({ root }: YangModule, indent = 2): string {
  return new Printer(' '.repeat(indent)).print(root, styleOf(root.keyword), 0);
}
