/** What the builders of all macros share. Clauses may be missing, repeated or out of order. */
import { quote } from '../../diagnostics/findings.js';
import { type DefinitionKind, type Documentation, type Draft, isConformance, type Named, type Word } from '../ast.js';
import { CLAUSE_ORDER } from '../generated/rules.js';
import type { Matched, Span } from '../grammar/plan.js';
import type { Plan, Reader, Recover } from '../grammar/reader.js';
import { MACRO } from '../text/patterns.js';
import { isContent, reportExtraSeparator, type Separator } from './separators.js';

type Target = Draft<Named> & { readonly kind: DefinitionKind };
type ClauseList<Clause> = Matched<keyof typeof CLAUSE_ORDER, object, Clause>;

const keywordOf = (reader: Reader, clause: Span): string => reader.text(clause).toUpperCase();

/** Visits each clause of a definition. One that cannot be read is reported, and costs only itself. */
export function eachClause<Clause extends Matched>(
  reader: Reader,
  list: ClauseList<Clause>,
  definition: Target,
  visit: (clause: Exclude<Clause, Separator>) => void,
): void {
  const recover: Recover = ({ code, at, message }) => {
    const isHarmless = code === 'syntax' && isConformance(definition.kind);
    reader.findings.add(isHarmless ? 'syntax-untranslated' : code, at, `in ${quote(definition.name)}: ${message}`);
    definition.damaged = true;
  };
  reader.each(
    list,
    (clause) => (isContent(clause) ? visit(clause) : reportExtraSeparator(reader, reader.token(clause))),
    recover,
  );
}

/** Reports the clauses of one definition that stand out of the grammar's order, or belong to another macro. */
export class ClauseOrder {
  private readonly order: readonly string[];
  private reached = 0;

  constructor(
    private readonly reader: Reader,
    list: ClauseList<unknown>,
    private readonly macro: DefinitionKind,
  ) {
    this.order = CLAUSE_ORDER[list.rule];
  }

  check(clause: Matched): void {
    const { reader } = this;
    const position = this.order.indexOf(clause.rule);
    if (position < this.reached) {
      const fault = position < 0 ? `does not belong in ${this.macro}` : 'is out of order';
      reader.findings.add('clause-misplaced', reader.at(clause), `${keywordOf(reader, clause)} ${fault}`);
    }
    if (position >= 0) this.reached = position;
  }
}

const withoutPlaces = (value: unknown): string =>
  JSON.stringify(value, (key, field) => (key === 'at' ? undefined : typeof field === 'bigint' ? `${field}` : field));

/** Of a repeated clause the first counts. Another that says something else is a loss. */
export function once<Value>(reader: Reader, clause: Span, earlier: Value | undefined, value: Value): Value {
  if (earlier === undefined) return value;
  const twice = `${keywordOf(reader, clause)} is given twice`;
  if (withoutPlaces(earlier) === withoutPlaces(value)) reader.findings.add('clause-repeated', reader.at(clause), twice);
  else reader.findings.add('clause-conflict', reader.at(clause), `${twice}, with different values; the first is used`);
  return earlier;
}

/** The texts of a repeated clause are joined. */
export function joined(reader: Reader, clause: Matched<string, { text: Span }>, earlier: Word | undefined): Word {
  const value = reader.word(clause.parts.text);
  if (!earlier) return value;
  const message = `${keywordOf(reader, clause)} is given twice; the texts are joined`;
  reader.findings.add('clause-repeated', reader.at(clause), message);
  return earlier.text === value.text ? earlier : { text: `${earlier.text}\n\n${value.text}`, at: earlier.at };
}

const SWALLOWED_DEFINITION = new RegExp(String.raw`^[ \t]*::=[ \t]*\{[^{}\n]*\}\s+([\w-]+)\s+${MACRO}\s`, 'm');

/** One string that lacks its closing quote and a later one that lacks its opening quote read as one legal string. */
function reportSwallowedDefinition(reader: Reader, { text, at }: Word): void {
  const found = text.includes('::=') ? SWALLOWED_DEFINITION.exec(text) : null;
  if (!found || text.lastIndexOf('DESCRIPTION') < Math.max(found.index, text.lastIndexOf('::='))) return;
  const [, name = ''] = found;
  const message = `this string holds the definition of ${quote(name)}, up to its DESCRIPTION; are two quotes missing?`;
  reader.findings.add('string-holds-definition', at, message);
}

export function buildDescription(reader: Reader, clause: Plan<'Description'>, earlier: Word | undefined): Word {
  const description = joined(reader, clause, earlier);
  reportSwallowedDefinition(reader, description);
  return description;
}

/** The three clauses that nearly every macro has. As the default of a switch, it also proves the switch complete. */
export function addDocumentation(
  reader: Reader,
  clause: Plan<'Status' | 'Description' | 'Reference'>,
  target: Draft<Documentation>,
): void {
  if (clause.rule === 'Status') target.status = once(reader, clause, target.status, reader.word(clause.parts.name));
  else if (clause.rule === 'Reference') target.reference = joined(reader, clause, target.reference);
  else target.description = buildDescription(reader, clause, target.description);
}
