/** Named numbers and named bits. */

import { type Findings, quote } from '../diagnostics/findings.js';
import { groupBy } from '../diagnostics/group-by.js';
import { INT32, type Interval, merge, UINT32 } from '../model/intervals.js';
import type { Label } from '../smi/ast.js';
import { replaceForbidden } from '../yang/characters.js';
import { type Statement, statement } from '../yang/statement.js';
import type { Context } from './context.js';
import { integerType } from './integers.js';
import { NameScope } from './names.js';

const fits = (limits: Interval, { value }: Label): boolean => value >= limits.low && value <= limits.high;

/** YANG allows one name for a value, and one value for a name. */
function labelStatements(
  context: Context,
  keyword: 'enum' | 'bit',
  labels: readonly Label[],
  findings: Findings,
): Statement[] {
  const scope = new NameScope();
  return [...groupBy(labels, ({ value }) => value).values()].map(([label, ...repeats]) => {
    for (const { name, value, at } of repeats)
      findings.add('label-repeated', at, `${quote(name)} has the value ${value}, as ${quote(label.name)} has`);
    const synonyms = repeats.map(({ name }) => name).filter((name) => name !== label.name);
    // An enum's name is any string, but a bit's is an identifier.
    let name = keyword === 'bit' ? context.identifier(scope.claim(label.name, label.at, findings)) : label.name;
    if (keyword === 'enum') {
      name = scope.unique(/[^ -~]/.test(name) ? replaceForbidden(name).replace(/\p{Cc}/gu, '\ufffd') : name);
      if (name !== label.name)
        findings.add('name-changed', label.at, `the label ${quote(label.name)} becomes ${quote(name)}`);
    }
    return statement(keyword, name, [
      statement(keyword === 'bit' ? 'position' : 'value', `${label.value}`),
      synonyms.length > 0 ? statement('description', `Also named ${synonyms.join(', ')}.`) : undefined,
    ]);
  });
}

/** Numbers that an enumeration allows but cannot hold go into a union with it. */
export function enumerationType(
  context: Context,
  labels: readonly Label[],
  numbers: readonly Interval[] | undefined,
  findings: Findings,
): Statement {
  const tooLarge = labels.filter((label) => !fits(INT32, label));
  const held = tooLarge.length === 0 ? labels : labels.filter((label) => fits(INT32, label));
  const enumeration =
    held.length > 0 ? statement('type', 'enumeration', labelStatements(context, 'enum', held, findings)) : undefined;
  if (enumeration && tooLarge.length === 0 && !numbers) return enumeration;

  for (const { name, value, at } of tooLarge) {
    findings.add(
      'label-out-of-range',
      at,
      `${name}(${value}) is beyond a YANG enumeration; the number is allowed and the label goes into its description`,
    );
  }
  const legend = tooLarge.length > 0 ? tooLarge.map(({ name, value }) => `${name}(${value})`).join(', ') : undefined;
  const integer = integerType(
    merge([...(numbers ?? []), ...tooLarge.map(({ value }) => ({ low: value, high: value }))]),
    legend,
  );
  return enumeration ? statement('type', 'union', [enumeration, integer]) : integer;
}

/** The model has reported the positions that no bit can have. */
export function bitsType(context: Context, labels: readonly Label[], findings: Findings): Statement {
  const possible = labels.filter((label) => fits(UINT32, label));
  const bits = labelStatements(context, 'bit', possible, findings);
  return bits.length > 0 ? statement('type', 'bits', bits) : statement('type', 'binary');
}
