import { quote } from '../../../translator/diagnostics/findings.js';
import { bitPositions } from '../../../translator/model/bits.js';
import type { DefaultValue, Type } from '../../../translator/model/model.js';
import type { Label } from '../../../translator/smi/ast.js';
import { hasKnownType } from '../readable.js';
import type { Rule } from '../rule.js';
import { describe, isNode } from '../subject.js';

const numbersByName = new WeakMap<readonly Label[], ReadonlyMap<string, Label['value']>>();

/** Many objects share the labels of one convention. */
function numberOf(name: string, labels: readonly Label[] = []): string {
  const numbers = numbersByName.get(labels) ?? new Map(labels.map((label) => [label.name, label.value]));
  numbersByName.set(labels, numbers);
  return `${numbers.get(name) ?? name}`;
}

/** RFC 2578 section 7.9: a default is a value, however it is spelt. So a label counts as its number. */
export function meaningOf(value: DefaultValue | undefined, type: Type | undefined): string | undefined {
  const ofOctets = (octets: Uint8Array): string =>
    type?.base === 'Bits' ? bitPositions(octets).sort().join() : `octets ${octets.join()}`;
  if (type?.base === 'IpAddress' && value && /^\d+(\.\d+){3}$/.test(value.text))
    return ofOctets(Uint8Array.from(value.text.split('.'), Number));
  switch (value?.kind) {
    case 'integer':
      return `${value.value}`;
    case 'label':
      return numberOf(value.name, type?.labels);
    case 'bits':
      return value.names
        .map((name) => numberOf(name, type?.labels))
        .sort()
        .join();
    case 'oid':
      return value.oid ?? value.text;
    case 'octets':
      return ofOctets(value.octets);
    case 'string':
      return ofOctets(Buffer.from(value.text));
    default:
      return value?.text;
  }
}

/** RFC 2578 section 10.2, item 4: a DEFVAL may be added or updated. */
export const defaultValue: Rule = (old, new_, report) => {
  if (!isNode(old) || !isNode(new_)) return;
  const [before, after] = [old.defaultValue, new_.defaultValue];
  if (before?.text === after?.text || meaningOf(before, old.type) === meaningOf(after, new_.type)) return;
  // Without its type, a label and a number may be the same value.
  if (before && after && before.form !== after.form && !(hasKnownType(old) && hasKnownType(new_))) return;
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
