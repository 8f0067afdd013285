/** The keywords of the grammar, by the part that they play. */
import { type Expression, isToken, type Rules, rulesIn, walk } from './rules.js';

export interface Vocabulary {
  /** Keywords that follow a definition's name and open its clauses. */
  readonly macros: readonly string[];
  /** Keywords that start a clause of some macro. */
  readonly clauses: readonly string[];
  readonly others: readonly string[];
  /** Keywords that start a definition and open a list, as IMPORTS does. */
  readonly symbolListOpeners: readonly string[];
  /** The clauses whose value, as the RFC has it, is a quoted string or stands in braces. */
  readonly textClauses: readonly string[];
  readonly bracedClauses: readonly string[];
  /** The rules that list the clauses of a macro. */
  readonly clauseLists: readonly string[];
}

const distinct = (words: readonly string[]): string[] => [...new Set(words)].sort();

/** Each place where a keyword in a definition is followed by a list. */
function listOpeners(rules: Rules): { keyword: string; list: string; isFirst: boolean }[] {
  return rules.outcomesOf('Definition').flatMap((definition) =>
    rules.sequenceOf(definition).flatMap((part, index, parts) => {
      const next = parts[index + 1];
      const opens = part.kind === 'keyword' && next?.kind === 'apply' && rules.isList(next.rule);
      return opens ? { keyword: part.text, list: next.rule, isFirst: index === 0 } : [];
    }),
  );
}

/** The first token of an expression's first alternative: a mark, or the name of a rule. */
function usualStart(rules: Rules, expression: Expression | undefined): string | undefined {
  if (!expression || 'text' in expression) return expression?.text;
  if (expression.kind === 'apply')
    return isToken(expression.rule) ? expression.rule : usualStart(rules, rules.bodyOf(expression.rule));
  return usualStart(rules, 'part' in expression ? expression.part : expression.parts[0]);
}

/** The keywords that the rules for single tokens name. */
function keywordsInTokens({ grammar }: Rules): string[] {
  const source = Object.entries(grammar.rules).flatMap(([name, { body }]) => (isToken(name) ? `${body}` : []));
  return source.join().match(/(?<=kw<")[A-Z-]+/g) ?? [];
}

function checkNames({ grammar }: Rules, rule: string, derived: readonly string[]): void {
  const lacking = derived.filter((keyword) => grammar.match(keyword, 'reserved').failed());
  if (lacking.length > 0)
    throw new Error(`${grammar.name.toLowerCase()}.ohm: add ${lacking.join(', ')} to the rule ${rule}`);
}

export function vocabularyOf(rules: Rules): Vocabulary {
  const openers = listOpeners(rules);
  const ofMacros = openers.filter(({ isFirst }) => !isFirst);
  const macros = distinct(ofMacros.map(({ keyword }) => keyword));
  const clauseLists = distinct(ofMacros.map(({ list }) => list));

  const clauseRules = clauseLists.flatMap((list) => rulesIn(rules.bodyOf(list))).filter((rule) => !isToken(rule));
  const valueStarts = new Map(
    clauseRules.flatMap((rule) => {
      const [keyword, value] = rules.sequenceOf(rules.outcomesOf(rule)[0] ?? rule);
      return keyword?.kind === 'keyword' ? [[keyword.text, usualStart(rules, value) ?? ''] as const] : [];
    }),
  );
  const clauses = distinct([...valueStarts.keys()]);
  const clausesTaking = (token: string): string[] =>
    clauses.filter((clause) => {
      const start = valueStarts.get(clause) ?? '';
      return start === token || (isToken(start) && rules.grammar.match(token, start).succeeded());
    });
  checkNames(rules, 'macroName', macros);
  checkNames(rules, 'clauseName', clauses);

  const words = [...rules.bodies.values()]
    .flatMap((body) => [...walk(body)])
    .flatMap((part) => ('text' in part && /^[A-Z]/.test(part.text) ? part.text : []));
  return {
    macros,
    clauses,
    others: distinct([...words, ...keywordsInTokens(rules)]).filter(
      (word) => !macros.includes(word) && !clauses.includes(word),
    ),
    symbolListOpeners: distinct(openers.flatMap(({ keyword, isFirst }) => (isFirst ? keyword : []))),
    textClauses: clausesTaking('""'),
    bracedClauses: clausesTaking('{'),
    clauseLists,
  };
}
