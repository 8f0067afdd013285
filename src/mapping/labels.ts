/** Named numbers and named bits. */
import { type Findings, quote } from '../diagnostics/findings.js';
import { INT32, type Interval, merge, UINT32 } from '../model/intervals.js';
import type { Label } from '../smi/ast.js';
import { replaceForbidden } from '../yang/characters.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import type { Context } from './context.js';
import { integerType } from './integers.js';
import { NameScope } from './names.js';

const fits = (limits: Interval, { value }: Label): boolean => value >= limits.low && value <= limits.high;

const FEW_LABELS = 12;
const PLAIN_NAME = /^[a-wyzA-WYZ][\w-]*$/;

/** The usual case, which needs no tables: a few plain names, none twice, with rising values. */
function arePlain(labels: readonly Label[]): boolean {
  if (labels.length > FEW_LABELS) return false;
  return labels.every(({ name, value }, index) => {
    for (let earlier = 0; earlier < index; earlier++) if (labels[earlier]?.name === name) return false;
    const previous = index > 0 ? labels[index - 1] : undefined;
    return (!previous || previous.value < value) && PLAIN_NAME.test(name);
  });
}

/** YANG allows one name for a value, and one value for a name. */
function labelStatements(
  context: Context,
  keyword: 'enum' | 'bit',
  labels: readonly Label[],
  findings: Findings,
): Statement[] {
  const numberOf = ({ value }: Label): Statement => statement(keyword === 'bit' ? 'position' : 'value', `${value}`);
  if (arePlain(labels)) return labels.map((label) => statement(keyword, label.name, [numberOf(label)]));

  const byValue = new Map<bigint, { label: Label; synonyms: string[] | undefined }>();
  for (const label of labels) {
    const first = byValue.get(label.value);
    if (!first) {
      byValue.set(label.value, { label, synonyms: undefined });
      continue;
    }
    findings.add(
      'label-repeated',
      label.at,
      `${quote(label.name)} has the value ${label.value}, as ${quote(first.label.name)} has`,
    );
    if (label.name === first.label.name) continue;
    first.synonyms ??= [];
    first.synonyms.push(label.name);
  }
  const scope = new NameScope();
  const statements: Statement[] = [];
  for (const { label, synonyms } of byValue.values()) {
    // An enum's name is any string, but a bit's is an identifier.
    let name = keyword === 'bit' ? context.identifier(scope.claim(label.name, label.at, findings)) : label.name;
    if (keyword === 'enum') {
      name = scope.unique(/[^ -~]/.test(name) ? replaceForbidden(name).replace(/\p{Cc}/gu, '\ufffd') : name);
      if (name !== label.name)
        findings.add('name-changed', label.at, `the label ${quote(label.name)} becomes ${quote(name)}`);
    }
    statements.push(
      statement(keyword, name, [
        numberOf(label),
        optional('description', synonyms && `Also named ${synonyms.join(', ')}.`),
      ]),
    );
  }
  return statements;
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
  const bits = labelStatements(
    context,
    'bit',
    labels.filter((label) => fits(UINT32, label)),
    findings,
  );
  return bits.length > 0 ? statement('type', 'bits', bits) : statement('type', 'binary');
}
