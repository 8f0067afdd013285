/** Everything that hand-written code needs to know of the language, as the text of the files in src/smi/generated. */
import type { Grammar } from 'ohm-js';
import { TokenAnalysis } from './boundaries.js';
import { planTypes } from './plan-types.js';
import { Rules, walk } from './rules.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

declare module 'ohm-js' {
  /** Ohm's own declarations leave this method out. */
  interface Grammar {
    toRecipe(): string;
  }
}

const constant = (name: string, value: unknown): string =>
  `export const ${name} = ${JSON.stringify(value)} as const;\n`;

function keywordsFile(vocabulary: Vocabulary): string {
  return [
    constant('MACROS', vocabulary.macros),
    constant('CLAUSES', vocabulary.clauses),
    constant('OTHER_KEYWORDS', vocabulary.others),
    constant('SYMBOL_LIST_OPENERS', vocabulary.symbolListOpeners),
    constant('TEXT_CLAUSES', vocabulary.textClauses),
    constant('BRACED_CLAUSES', vocabulary.bracedClauses),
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
export function deriveFrom(grammar: Grammar): Record<string, string> {
  const rules = new Rules(grammar);
  const vocabulary = vocabularyOf(rules);
  return {
    recipe: `export const RECIPE: string = ${JSON.stringify(grammar.toRecipe())};\n`,
    keywords: keywordsFile(vocabulary),
    rules: rulesFile(rules, vocabulary),
    plans: planTypes(rules),
  };
}
