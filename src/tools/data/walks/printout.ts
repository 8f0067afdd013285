/** Cuts the text of any printed form into values, lines that are known to be none, and faults. */
import { isDotted, quoteOctets, type Shown, type WalkEntry } from '../values/varbind.js';
import { asideOf, BROKEN_OFF, TIMEOUT } from './asides.js';
import { type FindStart, plainOid } from './line-start.js';
import type { Lines } from './lines.js';

export interface Printout {
  /** How a line of the form looks, for messages. */
  readonly outline: string;
  /** It finds every line that starts like a value, whether or not the rest can be read. */
  readonly start: FindStart;
  /** `rest` ends the line that was taken last. A value may take further lines. Undefined if it cannot be read. */
  value(rest: string, lines: Lines): Shown | undefined;
  /** The form's own lines that are no values. */
  readonly noValue?: RegExp;
}

export const NO_VALUE = /^(?:No Such (?:Object|Instance) (?:available|currently)|No more variables left in)/;

/** It does not quote the line, which may hold a secret. */
export const foreignLine = (outline: string): string =>
  `this line cannot be read: expected '${outline}'; is the line cut off? Mend or remove it`;

function readEntry(text: string, lines: Lines, form: Printout): WalkEntry | undefined {
  const line = lines.place.number;
  const start = form.start(text);
  if (!start) {
    if (form.noValue?.test(text)) return undefined;
    const aside = asideOf(text);
    if (aside?.fault) return { line, isValue: false, fault: aside.fault };
    if (aside || text.trim() === '') return undefined;
    return { line, isValue: false, fault: foreignLine(form.outline) };
  }
  if (NO_VALUE.test(start.rest)) return undefined;
  const oid = plainOid(start.oid);
  const shown = form.value(start.rest, lines);
  if (text.includes(TIMEOUT) || shown?.text.includes(TIMEOUT)) return { line, isValue: true, fault: BROKEN_OFF };
  if (/^\d/.test(oid) && !isDotted(oid)) return { line, isValue: true, fault: `${quoteOctets(start.oid)} is no OID` };
  if (!shown)
    return { line, isValue: true, fault: `the value ${quoteOctets(start.rest)} cannot be read; is the line cut off?` };
  return { oid, line, notation: shown.notation, kind: shown.kind, text: shown.text, doubt: shown.doubt };
}

export function* readPrintout(lines: Lines, form: Printout): Generator<WalkEntry> {
  lines.startsValue = (line) => form.start(line) !== undefined;
  while (!lines.atEnd) {
    const entry = readEntry(lines.take(), lines, form);
    if (entry) yield entry;
  }
}
