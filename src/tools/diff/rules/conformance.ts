import { type Clause, partsOf } from '../../../translator/model/conformance.js';
import type { Module } from '../../../translator/model/model.js';
import type { Label, TypeSyntax, Word } from '../../../translator/smi/ast.js';
import { GUIDELINES_SECTION } from '../codes.js';
import { fromTo } from '../detail.js';
import type { Rule } from '../rule.js';
import { describe, isNode, type Subject } from '../subject.js';
import { meaningOf } from './default-value.js';

function showSyntax(syntax: TypeSyntax): string {
  if (syntax.kind !== 'simple') return syntax.kind;
  const labels = syntax.labels?.map(({ name, value }) => `${name}(${value})`);
  const bounds = (syntax.ranges ?? syntax.sizes)?.map(({ low, high }) => (low === high ? `${low}` : `${low}..${high}`));
  const name = syntax.name === 'INTEGER' && !labels ? 'Integer32' : syntax.name;
  const limits = labels ?? bounds;
  return limits ? `${name} (${limits.sort().join(', ')})` : name;
}

/** One thing that a statement demands or offers. */
interface Term {
  readonly at: number;
  readonly words: string;
  readonly clause?: Clause;
  /** What its key would be without its syntaxes. */
  readonly keyWithoutSyntax?: string;
}

const joined = (words: readonly (string | false | undefined)[]): string => words.filter(Boolean).join(' ');

function termOf(clause: Clause, nameOf: (word: Word) => string): [key: string, term: Term] {
  const { kind, at, subject, members = [], syntax, writeSyntax, access, defaultValue, resolvedDefault } = clause;
  const head = `${kind} ${nameOf(subject)}`;
  const syntaxes = [syntax && `SYNTAX ${showSyntax(syntax)}`, writeSyntax && `WRITE-SYNTAX ${showSyntax(writeSyntax)}`];
  const rest = [
    access && `${kind === 'OBJECT' ? 'MIN-ACCESS' : 'ACCESS'} ${access.text}`,
    members.length > 0 && `CREATION-REQUIRES ${members.map(nameOf).sort().join(', ')}`,
  ];
  const value = defaultValue && `DEFVAL ${meaningOf(resolvedDefault, subject.node?.type)}`;
  const words = joined([head, ...syntaxes, ...rest, defaultValue && `DEFVAL ${defaultValue.text}`]);
  const keyWithoutSyntax = joined([head, ...rest, value]);
  return [joined([head, ...syntaxes, ...rest, value]), { at, words, clause, keyWithoutSyntax }];
}

/** By a key that does not depend on layout, order or spelling. */
function termsOf(statement: Subject, newNames?: ReadonlyMap<string, string>): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (const { heading, moduleName, groups, clauses } of isNode(statement) ? partsOf(statement) : []) {
    const nameOf = ({ text }: Word): string =>
      moduleName === statement.module.name ? (newNames?.get(text) ?? text) : `${moduleName}::${text}`;
    const keyword = heading?.kind === 'SUPPORTS' ? 'INCLUDES' : 'MANDATORY-GROUPS';
    for (const group of groups) {
      const words = `${keyword} ${nameOf(group)}`;
      terms.set(words, { at: group.at, words });
    }
    for (const clause of clauses) terms.set(...termOf(clause, nameOf));
  }
  return terms;
}

/** Whether each syntax of the clause has just the numbers that its object had in the old revision. */
function pinsOldValues({ subject, syntax, writeSyntax }: Clause, old: Module): boolean {
  const home = [old, ...old.imports].find(({ name }) => name === subject.moduleName);
  const numbersIn = (labels: readonly Label[] | undefined): string | undefined =>
    labels
      ?.map(({ value }) => `${value}`)
      .sort()
      .join();
  const numbers = numbersIn(home?.nodeNamed(subject.text)?.type?.labels);
  const syntaxes = [syntax, writeSyntax].filter((given) => given !== undefined);
  const pins = (given: TypeSyntax): boolean => given.kind === 'simple' && numbersIn(given.labels) === numbers;
  return numbers !== undefined && syntaxes.length > 0 && syntaxes.every(pins);
}

/**
 * RFC 2580 sections 7.2 and 7.3: any change but an editorial one calls for a new statement. RFC 4181 section 4.9 asks
 * for a syntax that keeps the old values of an enumeration that has grown.
 */
export const conformance: Rule = (old, new_, report, { newNames }) => {
  const [before, after] = [termsOf(old, newNames), termsOf(new_)];
  const lost = new Map([...before].filter(([key]) => !after.has(key)));
  const gained = [...after].flatMap(([key, term]) => (before.has(key) ? [] : term));
  const keepsDemands = ({ clause, keyWithoutSyntax = '' }: Term): boolean => {
    if (!clause || !pinsOldValues(clause, old.module)) return false;
    const hasOnlySyntax = !clause.access && !clause.members?.length && !clause.defaultValue;
    return lost.delete(keyWithoutSyntax) || hasOnlySyntax;
  };
  const pins = new Set(gained.filter(keepsDemands));
  for (const term of lost.values()) {
    const detail = fromTo(JSON.stringify(term.words), undefined);
    report('conformance-changed', `${describe(new_)} no longer has ${term.words}`, { old: term }, detail);
  }
  for (const term of gained) {
    const detail = fromTo(undefined, JSON.stringify(term.words));
    const allowedBy = pins.has(term) ? GUIDELINES_SECTION : undefined;
    report('conformance-changed', `${describe(new_)} now has ${term.words}`, { new: term }, detail, { allowedBy });
  }
};
