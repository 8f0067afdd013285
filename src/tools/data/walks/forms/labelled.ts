/** Fields with labels, as SnmpSoft's SnmpWalk prints them: `OID=.1.3.6.1.2.1.1.5.0, Type=OctetString, Value=rack4`. */
import type { Shown } from '../../values/varbind.js';
import type { WalkForm } from '../form.js';
import type { LineStart } from '../line-start.js';
import type { Lines } from '../lines.js';
import { readPrintout } from '../printout.js';
import { bareString } from '../strings.js';
import { kindNamed } from '../type-names.js';

function start(line: string): LineStart | undefined {
  const [head, oid = ''] = /^\s*OID=([\w.]*)(?:, ?|$)/.exec(line) ?? [];
  return head === undefined ? undefined : { oid, rest: line.slice(head.length) };
}

function value(rest: string, lines: Lines): Shown | undefined {
  const [fields, type = ''] = /^Type=([\w -]+), ?Value=/.exec(rest) ?? [];
  const kind = kindNamed(type);
  if (fields === undefined || !kind) return undefined;
  const shown = rest.slice(fields.length);
  return { notation: 'untyped', kind, ...(kind === 'OctetString' ? bareString(shown, lines) : { text: shown.trim() }) };
}

export const LABELLED: WalkForm = {
  weigh: (line) => Number(start(line) !== undefined),
  read: (lines) => readPrintout(lines, { outline: 'OID=…, Type=…, Value=…', start, value }),
};
