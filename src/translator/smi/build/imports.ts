/** Builds IMPORTS (RFC 2578 section 3.2). */
import { quote } from '../../diagnostics/findings.js';
import type { Import, Word } from '../ast.js';
import type { Plan, Reader, Recover } from '../grammar/reader.js';
import { isKeyword, placeholderOf } from '../lexer/tokens.js';
import { reportExtraSeparator } from './separators.js';

type Item = Plan<'Symbols'>['items'][number];

/** A value or a string is what remains of a definition. */
const REMAINS_OF_A_DEFINITION = /^(?:::=|")/;

export function buildImports(reader: Reader, plan: Plan<'Imports'>): Import[] {
  const { findings, tokens } = reader;
  const imports: Import[] = [];
  let symbols: Word[] = [];
  let previous: Item['rule'] | undefined;
  let previousToken = reader.token(plan);

  const visit = (item: Item): void => {
    if (previous === 'semicolon' || (previous === 'comma' && item.rule === 'From'))
      reportExtraSeparator(reader, previousToken);
    if (item.rule === 'Symbol') {
      // The scanner has made one token of `OBJECT TYPE`.
      const kind = reader.kind(item);
      const symbol = isKeyword(kind) ? { text: placeholderOf(kind), at: reader.at(item) } : reader.word(item);
      if (previous === 'Symbol')
        findings.add('separator-missing', symbol.at, `a comma is missing before ${quote(symbol.text)}`);
      symbols.push(symbol);
    } else if (item.rule === 'From') {
      imports.push({ module: reader.word(item.parts.word), symbols });
      symbols = [];
    } else if (item.rule === 'comma' && previous !== 'Symbol') {
      reportExtraSeparator(reader, reader.token(item));
    }
    previous = item.rule;
    previousToken = reader.token(item);
  };
  const passOver: Recover = ({ at, message }) => {
    const isLoss = REMAINS_OF_A_DEFINITION.test(tokens.text.slice(at, at + 3));
    findings.add(isLoss ? 'syntax' : 'text-ignored', at, `in IMPORTS: ${message}`);
  };
  reader.each(plan.parts.symbols, visit, passOver);

  const [orphan] = symbols;
  if (orphan)
    findings.add('text-ignored', orphan.at, `${quote(orphan.text)} in IMPORTS has no FROM and is passed over`);
  else if (previous !== 'semicolon')
    findings.add('separator-missing', tokens.start(previousToken), "IMPORTS should end with ';'");
  return imports;
}
