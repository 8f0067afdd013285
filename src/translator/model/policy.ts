/** SPPI (RFC 3159) ends here: a PIB's clauses become access values and text, which every format can show. */
import { quote } from '../diagnostics/findings.js';
import { type Definition, documentationOf, type PolicyClause, policyOf, type Word } from '../smi/ast.js';
import { pibAccessOf } from './clause-values.js';
import type { Unit } from './unit.js';

const LONGEST_LIST_ON_ONE_LINE = 48;
const TAB_WIDTH = 8;

function linesOf({ keyword, items }: PolicyClause): string[] {
  const texts = items.map(({ text }) => text);
  const joined = texts.join(', ');
  if (keyword === 'PIB-ACCESS') return [`${keyword} ${joined}`];
  if (joined.length <= LONGEST_LIST_ON_ONE_LINE) return [[keyword, '{', joined, '}'].filter(Boolean).join(' ')];
  return [`${keyword} {`, ...texts.map((text, index) => `  ${text}${index < texts.length - 1 ? ',' : ''}`), '}'];
}

const widthOf = (indentation: string): number =>
  [...indentation].reduce((width, blank) => width + (blank === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1), 0);

/** The indentation that a text's lines share, which the printers take off. */
function marginOf(text: string): string {
  const widths = (text.match(/(?<=\n)[ \t]*(?=\S)/g) ?? []).map(widthOf);
  return ' '.repeat(widths.reduce((least, width) => Math.min(least, width), widths[0] ?? 0));
}

/** A definition's DESCRIPTION. The clauses that only SPPI has follow as a last paragraph, in SPPI's notation. */
export function descriptionOf(definition: Definition): Word | undefined {
  const { description } = documentationOf(definition);
  const clauses = policyOf(definition);
  if (!clauses) return description;
  const { text = '', at = definition.at } = description ?? {};
  const margin = marginOf(text);
  const lines = clauses.flatMap(linesOf).map((line) => margin + line);
  return { text: `${text.trimEnd()}\n\n${lines.join('\n')}`, at };
}

/** A class has one PIB-ACCESS, at its table, for all its attributes (section 7.3). */
export function spreadAccess({ syntax, nodes, report }: Unit): void {
  if (syntax.language !== 'SPPI') return;
  for (const node of nodes) {
    const { name, kind, definition } = node;
    if (kind === 'row') node.access ??= 'not-accessible';
    if (kind !== 'table' && kind !== 'scalar') continue;
    const written = policyOf(definition)?.find(({ keyword }) => keyword === 'PIB-ACCESS')?.items[0];
    if (!written && !node.access && !definition.damaged)
      report.add('clause-missing', definition.at, `${quote(name)} has no PIB-ACCESS`);
    const access = written && pibAccessOf(written, report);
    node.access ??= kind === 'table' ? 'not-accessible' : access;
    for (const row of node.children) for (const column of row.children) column.access ??= access;
  }
}
