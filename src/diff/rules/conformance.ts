import { type Section, sectionsOf, type TypeSyntax } from '../../smi/ast.js';
import type { Rule } from '../rule.js';
import { describe, type Subject } from '../subject.js';

function showSyntax(syntax: TypeSyntax): string {
  if (syntax.kind !== 'simple') return syntax.kind;
  const labels = syntax.labels?.map(({ name, value }) => `${name}(${value})`);
  const bounds = (syntax.ranges ?? syntax.sizes)?.map(({ low, high }) => (low === high ? `${low}` : `${low}..${high}`));
  const name = syntax.name === 'INTEGER' && !labels ? 'Integer32' : syntax.name;
  const limits = labels ?? bounds;
  return limits ? `${name} (${limits.sort().join(', ')})` : name;
}

/** Each thing that a statement demands or offers, in words that do not depend on layout or order. */
function termsOf({ definition, module }: Subject, newNames?: ReadonlyMap<string, string>): Map<string, Section> {
  const terms = new Map<string, Section>();
  let home = module.name;
  for (const section of sectionsOf(definition)) {
    const { kind, subject, members = [], syntax, writeSyntax, access, defaultValue } = section;
    const opensModule = kind === 'MODULE' || kind === 'SUPPORTS';
    if (opensModule) home = subject?.text ?? module.name;
    const nameOf = (name: string): string =>
      home === module.name ? (newNames?.get(name) ?? name) : `${home}::${name}`;
    const names = members.map(({ text }) => nameOf(text));
    if (opensModule) {
      for (const name of names) terms.set(`${kind === 'MODULE' ? 'MANDATORY-GROUPS' : 'INCLUDES'} ${name}`, section);
      continue;
    }
    const clauses = [
      `${kind} ${nameOf(subject?.text ?? '')}`,
      syntax && `SYNTAX ${showSyntax(syntax)}`,
      writeSyntax && `WRITE-SYNTAX ${showSyntax(writeSyntax)}`,
      access && `${kind === 'OBJECT' ? 'MIN-ACCESS' : 'ACCESS'} ${access.text}`,
      names.length > 0 && `CREATION-REQUIRES ${names.sort().join(', ')}`,
      defaultValue && `DEFVAL ${defaultValue.text}`,
    ];
    terms.set(clauses.filter(Boolean).join(' '), section);
  }
  return terms;
}

/** RFC 2580 sections 7.2 and 7.3: any change but an editorial one calls for a new statement. */
export const conformance: Rule = (old, new_, report, { newNames }) => {
  const [before, after] = [termsOf(old, newNames), termsOf(new_)];
  for (const [term, section] of before)
    if (!after.has(term)) report('conformance-changed', `${describe(new_)} no longer has ${term}`, { old: section });
  for (const [term, section] of after)
    if (!before.has(term)) report('conformance-changed', `${describe(new_)} now has ${term}`, { new: section });
};
