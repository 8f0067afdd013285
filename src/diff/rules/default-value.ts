import { quote } from '../../diagnostics/findings.js';
import type { OidNode } from '../../model/model.js';
import type { Rule } from '../rule.js';
import { describe, isNode } from '../subject.js';

/** A label counts as its number, so that renaming it does not change the default too. */
function meaningOf({ defaultValue: value, type }: OidNode): string | undefined {
  const numberOf = (name: string): string => `${type?.labels?.find((label) => label.name === name)?.value ?? name}`;
  switch (value?.kind) {
    case 'integer':
      return `${value.value}`;
    case 'label':
      return numberOf(value.name);
    case 'bits':
      return value.names.map(numberOf).sort().join();
    case 'oid':
      return value.oid ?? value.text;
    case 'octets':
      return `octets ${value.octets.join()}`;
    case 'string':
      return `octets ${Buffer.from(value.text).join()}`;
    default:
      return value?.text;
  }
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
