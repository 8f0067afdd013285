import { partsOf } from '../../model/conformance.js';
import type { TypeSyntax, Word } from '../../smi/ast.js';
import { fromTo } from '../detail.js';
import type { Rule } from '../rule.js';
import { describe, isNode, type Subject } from '../subject.js';

function showSyntax(syntax: TypeSyntax): string {
  if (syntax.kind !== 'simple') return syntax.kind;
  const labels = syntax.labels?.map(({ name, value }) => `${name}(${value})`);
  const bounds = (syntax.ranges ?? syntax.sizes)?.map(({ low, high }) => (low === high ? `${low}` : `${low}..${high}`));
  const name = syntax.name === 'INTEGER' && !labels ? 'Integer32' : syntax.name;
  const limits = labels ?? bounds;
  return limits ? `${name} (${limits.sort().join(', ')})` : name;
}

/** Each thing that a statement demands or offers, in words that do not depend on layout or order. */
function termsOf(statement: Subject, newNames?: ReadonlyMap<string, string>): Map<string, { at: number }> {
  const terms = new Map<string, { at: number }>();
  for (const { heading, moduleName, groups, clauses } of isNode(statement) ? partsOf(statement) : []) {
    const nameOf = ({ text }: Word): string =>
      moduleName === statement.module.name ? (newNames?.get(text) ?? text) : `${moduleName}::${text}`;
    const keyword = heading?.kind === 'SUPPORTS' ? 'INCLUDES' : 'MANDATORY-GROUPS';
    for (const group of groups) terms.set(`${keyword} ${nameOf(group)}`, heading ?? group);
    for (const clause of clauses) {
      const { kind, subject, members = [], syntax, writeSyntax, access, defaultValue } = clause;
      const words = [
        `${kind} ${nameOf(subject)}`,
        syntax && `SYNTAX ${showSyntax(syntax)}`,
        writeSyntax && `WRITE-SYNTAX ${showSyntax(writeSyntax)}`,
        access && `${kind === 'OBJECT' ? 'MIN-ACCESS' : 'ACCESS'} ${access.text}`,
        members.length > 0 && `CREATION-REQUIRES ${members.map(nameOf).sort().join(', ')}`,
        defaultValue && `DEFVAL ${defaultValue.text}`,
      ];
      terms.set(words.filter(Boolean).join(' '), clause);
    }
  }
  return terms;
}

/** RFC 2580 sections 7.2 and 7.3: any change but an editorial one calls for a new statement. */
export const conformance: Rule = (old, new_, report, { newNames }) => {
  const [before, after] = [termsOf(old, newNames), termsOf(new_)];
  for (const [term, section] of before)
    if (!after.has(term))
      report(
        'conformance-changed',
        `${describe(new_)} no longer has ${term}`,
        { old: section },
        fromTo(JSON.stringify(term), undefined),
      );
  for (const [term, section] of after)
    if (!before.has(term))
      report(
        'conformance-changed',
        `${describe(new_)} now has ${term}`,
        { new: section },
        fromTo(undefined, JSON.stringify(term)),
      );
};
