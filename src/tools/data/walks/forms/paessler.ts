/** Paessler's SNMP Tester: `05/03/2024 10:16:31 (21 ms) : 1.3.6.1.2.1.1.5.0 = "rack4" [ASN_OCTET_STR]`. */
import type { Shown } from '../../values/varbind.js';
import type { WalkForm } from '../form.js';
import type { LineStart } from '../line-start.js';
import type { Lines } from '../lines.js';
import { readPrintout } from '../printout.js';
import { bareString } from '../strings.js';
import { kindNamed } from '../type-names.js';

/** The time is written as the user's Windows writes it. */
const TIME = /^.{0,40}?\(\d+ ms\) : /;
const START = new RegExp(String.raw`${TIME.source}(\.?\d[\d.]*) = `);
const END = /" \[ASN_(\w+)\]\s*$/;
const NO_VALUE = new RegExp(
  String.raw`${TIME.source}(?:Device: |SNMP [Vv]\d|Walk |Done\b|-+\s*$)|^-+ New Test -+|^Paessler SNMP Tester`,
);

function start(line: string): LineStart | undefined {
  const [head, oid = ''] = START.exec(line) ?? [];
  return head === undefined ? undefined : { oid, rest: line.slice(head.length) };
}

/** Nothing in a text is escaped, so it ends at the quote before the type. */
function value(rest: string, lines: Lines): Shown | undefined {
  const { text, doubt } = END.test(rest) ? { text: rest, doubt: undefined } : bareString(rest, lines);
  const end = END.exec(text);
  const kind = kindNamed(end?.[1] ?? '');
  if (!end || !kind || !text.startsWith('"')) return undefined;
  return { notation: 'untyped', kind, text: text.slice(1, end.index), doubt };
}

export const PAESSLER: WalkForm = {
  weigh: (line) => Number(START.test(line)),
  read: (lines) => readPrintout(lines, { outline: 'TIME : OID = "value" [TYPE]', start, value, noValue: NO_VALUE }),
};
