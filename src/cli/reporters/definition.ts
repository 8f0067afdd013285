/** The result of a look-up, for people. */
import type { Duplicate, LookupResult, MibType } from '../../tools/formats/json-types.js';
import { inert } from './text.js';

function typeText({ chain, base, ranges, sizes, labels }: MibType): string {
  const bounds = (ranges ?? sizes)?.map(({ low, high }) => (low === high ? low : `${low}..${high}`)).join(' | ');
  const restriction = labels
    ? ` { ${labels.map(({ name, value }) => `${name}(${value})`).join(', ')} }`
    : bounds && (sizes ? ` (SIZE (${bounds}))` : ` (${bounds})`);
  return `${[...chain, base].join(' -> ')}${restriction ?? ''}`;
}

function duplicateText({ name, oid, line }: Duplicate, found: LookupResult): string {
  if (name !== found.name) return `line ${line} gives this OID to ${name} too`;
  return `line ${line} defines this name too${oid && oid !== found.oid ? `, as ${oid}` : ''}`;
}

export function definitionText(found: LookupResult): string {
  const { instance } = found;
  const fields = [
    ['OID', found.missingImport ? `not known without ${found.missingImport}; give it with --path` : found.oid],
    ['Kind', found.kind],
    ['Type', found.type && typeText(found.type)],
    ['Hint', found.type?.displayHint],
    ['Units', found.units],
    ['Access', found.access],
    ['Status', found.status],
    ['Keys', found.indexes?.map(({ object, type }) => object ?? type.base).join(', ')],
    ['Objects', found.objects?.join(', ')],
    ['YANG path', found.path],
    ['Also in', found.alsoIn.join(', ')],
    ...found.duplicates.map((other) => ['Duplicate', duplicateText(other, found)]),
    ...(instance?.indexes ?? []).map(({ name, value }) => ['Index', `${name ?? '(unnamed)'} = ${value}`]),
    ['Instance', instance && `${instance.suffix}${instance.complete ? '' : ' (does not fit the index)'}`],
    ['Mended', instance?.mended],
    [
      'Note',
      instance?.blurred && 'Net-SNMP prints a dot for any octet that is no character; walk with -Ob for the numbers',
    ],
  ];
  const lines = [
    `${found.module}::${found.name}${instance && found.kind !== 'row' ? `.${instance.suffix}` : ''}`,
    ...fields.flatMap(([label, value]) => (value ? `  ${`${label}:`.padEnd(11)}${value}` : [])),
    ...(found.description ? ['', ...found.description.split('\n').map((line) => `  ${line}`.trimEnd())] : []),
  ];
  return `${lines.map(inert).join('\n')}\n`;
}
