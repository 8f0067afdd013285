import { quote } from '../../diagnostics/findings.js';
import type { OidNode } from '../../model/model.js';
import type { Rule } from '../rule.js';
import { describe, isNode } from '../subject.js';

/** A label counts as its number, so that renaming it does not change the default too. */
function meaningOf({ defaultValue, type }: OidNode): string | undefined {
  if (!defaultValue) return undefined;
  const { kind, text } = defaultValue;
  const numberOf = (name: string): string => `${type?.labels?.find((label) => label.name === name)?.value ?? name}`;
  if (kind === 'set' && type?.base === 'Bits') return (text.match(/[^\s{},]+/g) ?? []).map(numberOf).sort().join();
  if (kind === 'bitString') return text.toLowerCase();
  return kind === 'name' ? numberOf(text) : text;
}

/** RFC 2578 section 10.2, item 4: a DEFVAL may be added or updated. */
export const defaultValue: Rule = (old, new_, report) => {
  if (!isNode(old) || !isNode(new_)) return;
  const [before, after] = [old.defaultValue, new_.defaultValue];
  if (before?.text === after?.text || meaningOf(old) === meaningOf(new_)) return;
  const clauses = { old: before, new: after };
  if (!after) report('default-removed', `${describe(new_)} no longer has a default`, clauses);
  else if (!before) report('default-added', `${describe(new_)} now has the default ${quote(after.text)}`, clauses);
  else
    report(
      'default-changed',
      `the default of ${describe(new_)} went from ${quote(before.text)} to ${quote(after.text)}`,
      clauses,
    );
};
