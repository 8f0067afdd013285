/** Values without types: `OID = value` from snmpwalk -OQ and Junos, and `OID value` from snmpwalk -Oq and Checkmk. */
import type { Shown } from '../../values/varbind.js';
import { SLIGHT, type WalkForm } from '../form.js';
import { type FindStart, LONG_OID, SHORT_OID, startBefore } from '../line-start.js';
import type { Lines } from '../lines.js';
import { readPrintout } from '../printout.js';
import { anyString } from '../strings.js';
import { REMARK } from '../type-names.js';
import { hasType, needsNoType } from './typed.js';

/** An OID or a time ends with its line. For a number or a label, only the object's type can tell. */
const isClosed = (printed: string): boolean =>
  /^\S+$/.test(printed) && (LONG_OID.test(printed) || /^\d+:\d+:\d\d:\d\d\.\d\d$/.test(printed));

function value(rest: string, lines: Lines): Shown {
  const printed = rest.replace(REMARK, '');
  const { text, doubt } = isClosed(printed) ? { text: printed, doubt: undefined } : anyString(printed, lines);
  const mayBeTyped = hasType(printed) ? 'it starts like a type, which the other values of this walk lack' : undefined;
  return { notation: 'untyped', kind: undefined, text, doubt: doubt ?? mayBeTyped };
}

function untypedForm(outline: string, beforeSeparator: FindStart): WalkForm {
  const longStart: FindStart = (line) => (LONG_OID.test(line) ? beforeSeparator(line) : undefined);
  const anyStart: FindStart = (line) => (SHORT_OID.test(line) ? beforeSeparator(line) : longStart(line));
  return {
    weigh(line) {
      const rest = anyStart(line)?.rest;
      return rest === undefined || hasType(rest) ? 0 : needsNoType(rest) ? SLIGHT : 1;
    },
    read(lines) {
      // A line of text easily looks like a short name, so those count only in a walk that starts with one.
      const before = lines.place;
      let first = '';
      while (!lines.atEnd && !anyStart(first)) first = lines.take();
      lines.place = before;
      return readPrintout(lines, { outline, start: longStart(first) ? longStart : anyStart, value });
    },
  };
}

/** Junos prints just the name of an empty string. */
export const WITH_EQUALS = untypedForm('OID = value', startBefore('(?: +=(?: |$)|(?<=\\.\\d+) *$)'));
export const WITH_SPACE = untypedForm('OID value', startBefore('(?: (?! *=(?: |$))|$)'));
