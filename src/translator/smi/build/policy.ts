/** Builds the clauses of SPPI that the SMI has no counterpart for (RFC 3159 sections 6 and 7). */
import type { IndexItem, PolicyClause, Word } from '../ast.js';
import type { Plan, Reader } from '../grammar/reader.js';
import { once } from './clauses.js';
import { eachSeparated } from './separators.js';
import { buildNames } from './values.js';

const KEYWORDS = {
  SubjectCategories: 'SUBJECT-CATEGORIES',
  PibAccess: 'PIB-ACCESS',
  PibReferences: 'PIB-REFERENCES',
  PibTag: 'PIB-TAG',
  InstallErrors: 'INSTALL-ERRORS',
  Uniqueness: 'UNIQUENESS',
} as const;

type Clause = Plan<keyof typeof KEYWORDS>;

function buildItems(reader: Reader, clause: Clause): Word[] {
  if (clause.rule === 'PibAccess') return [reader.word(clause.parts.name)];
  if (clause.rule !== 'SubjectCategories' && clause.rule !== 'InstallErrors')
    return buildNames(reader, clause.parts.nameList);
  const items: Word[] = [];
  eachSeparated(reader, clause.parts.namedNumbers, (item) => {
    const { text, at } = reader.word(item);
    items.push({ text: item.rule === 'name' ? text : `${text}(${reader.text(item.parts.number)})`, at });
  });
  return items;
}

export function withPolicyClause(
  reader: Reader,
  clause: Clause,
  earlier: readonly PolicyClause[] = [],
): readonly PolicyClause[] {
  const built = { keyword: KEYWORDS[clause.rule], items: buildItems(reader, clause) };
  const twin = earlier.find(({ keyword }) => keyword === built.keyword);
  return once(reader, clause, twin, built) === built ? [...earlier, built] : earlier;
}

/** Beside a PIB-INDEX, an INDEX identifies nothing. It serves only a conversion to a MIB (section 7.6). */
export function conversionIndex(index: readonly IndexItem[]): PolicyClause {
  const items = index.map(({ type, implied }) => ({
    text: `${implied ? 'IMPLIED ' : ''}${type.kind === 'simple' ? type.name : type.kind}`,
    at: type.at,
  }));
  return { keyword: 'INDEX', items };
}
