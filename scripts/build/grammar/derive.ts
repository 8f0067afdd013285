/** Everything that hand-written code needs to know of the language, as the text of the files in src/translator/smi/generated. */
import { TokenAnalysis } from './boundaries.js';
import { addedKeywords, checkListsKept, type Grammars } from './extension.js';
import { planTypes } from './plan-types.js';
import { type Rules, walk } from './rules.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

declare module 'ohm-js' {
  /** Ohm's own declarations leave this method out. */
  interface Grammar {
    toRecipe(): string;
  }
}

const constant = (name: string, value: unknown): string =>
  `export const ${name} = ${JSON.stringify(value)} as const;\n`;

function keywordsFile(vocabulary: Vocabulary, sppi: Vocabulary): string {
  const added = addedKeywords(vocabulary, sppi);
  return [
    constant('MACROS', vocabulary.macros),
    constant('CLAUSES', vocabulary.clauses),
    constant('OTHER_KEYWORDS', vocabulary.others),
    constant('SYMBOL_LIST_OPENERS', vocabulary.symbolListOpeners),
    constant('TEXT_CLAUSES', vocabulary.textClauses),
    constant('BRACED_CLAUSES', sppi.bracedClauses),
    constant('SPPI_CLAUSES', added.clauses),
    constant('SPPI_OTHER_KEYWORDS', added.others),
  ].join('');
}

function clauseOrder(rules: Rules, list: string): string[] {
  return [...walk(rules.bodyOf(list))].flatMap((part) =>
    part.kind === 'apply' && !part.isMisplaced ? rules.outcomesOf(part.rule) : [],
  );
}

function rulesFile(rules: Rules, vocabulary: Vocabulary): string {
  const analysis = new TokenAnalysis(rules, vocabulary);
  const names = [...rules.bodies.keys()];
  const lists = names.filter((rule) => rules.isList(rule));
  const table = <Value>(keys: readonly string[], valueFor: (key: string) => Value): Record<string, Value> =>
    Object.fromEntries(keys.map((key) => [key, valueFor(key)]));

  // Most rows are alike, so each is kept once.
  const rows: string[] = [];
  const rowNumber = (row: string): number => (rows.includes(row) ? rows.indexOf(row) : rows.push(row) - 1);
  const boundaries = table(lists, (list) => analysis.boundariesOf(list).map(rowNumber));
  return [
    `export type ListRule = ${lists.map((list) => `'${list}'`).join(' | ')};\n`,
    constant(
      'CHOICES',
      names.filter((rule) => rules.isChoice(rule)),
    ),
    constant(
      'CLAUSE_ORDER',
      table(vocabulary.clauseLists, (list) => clauseOrder(rules, list)),
    ),
    `export const BOUNDARY_ROWS: readonly string[] = ${JSON.stringify(rows)};\n`,
    `export const BOUNDARIES: Readonly<Record<string, readonly number[]>> = ${JSON.stringify(boundaries)};\n`,
    `export const PLAIN_NAMES: Readonly<Record<string, readonly number[]>> = ${JSON.stringify(table(lists, (list) => analysis.plainNamesIn(list)))};\n`,
  ].join('');
}

/** The text of each file, by its name. */
export function deriveFrom(grammars: Grammars): Record<string, string> {
  checkListsKept(grammars);
  const smi = vocabularyOf(grammars.smi);
  const sppi = vocabularyOf(grammars.sppi);
  const added = addedKeywords(smi, sppi);
  // In the order in which lexer/kinds.ts numbers them.
  const both = { ...sppi, clauses: [...smi.clauses, ...added.clauses], others: [...smi.others, ...added.others] };
  return {
    recipe: `export const RECIPE: string = ${JSON.stringify(grammars.sppi.grammar.toRecipe())};\n`,
    keywords: keywordsFile(smi, sppi),
    rules: rulesFile(grammars.sppi, both),
    plans: planTypes(grammars.sppi),
  };
}
