/** What snmpwalk prints by default: `OID = TYPE: value`. The authority is `snmplib/mib.c` of Net-SNMP. */
import { isIntegerKind, type Shown } from '../../values/varbind.js';
import { SLIGHT, type WalkForm } from '../form.js';
import { hexDump } from '../hex-dump.js';
import { beforeEquals, type LineStart, LONG_OID, SHORT_OID } from '../line-start.js';
import type { Lines } from '../lines.js';
import { NO_VALUE, readPrintout } from '../printout.js';
import { anyString, bareString, quotedString } from '../strings.js';
import { REMARK, splitType } from '../type-names.js';

export const hasType = (printed: string): boolean => REMARK.test(printed) || splitType(printed) !== undefined;

/** With -Ot, time ticks have no type. */
export const needsNoType = (printed: string): boolean => /^(?:""|NULL|\d+) *$/.test(printed) || NO_VALUE.test(printed);

function start(line: string): LineStart | undefined {
  const found = beforeEquals(line);
  return found && (LONG_OID.test(line) || SHORT_OID.test(line) || hasType(found.rest)) ? found : undefined;
}

function valueWithoutType(printed: string): Shown | undefined {
  if (!needsNoType(printed)) return undefined;
  if (printed.startsWith('"')) return { notation: 'exact', kind: 'OctetString', text: '' };
  return printed === 'NULL'
    ? { notation: 'exact', kind: 'Null', text: '' }
    : { notation: 'typed', kind: 'TimeTicks', text: printed };
}

function readValue(rest: string, lines: Lines, hasBareStrings: () => boolean): Shown | undefined {
  const printed = rest.replace(REMARK, '');
  const typed = splitType(printed);
  if (!typed) return valueWithoutType(printed.trimEnd());
  const { name, kind, shown } = typed;
  if (name === 'hexstring' || name === 'bits' || (kind === 'Opaque' && !shown.includes(': '))) {
    const dump = hexDump(shown, lines);
    return dump && { notation: name === 'bits' ? 'bits' : 'hex', kind, text: dump.text, doubt: dump.doubt };
  }
  if (kind !== 'OctetString') {
    const isCutOff = shown.trim() === '' && (isIntegerKind(kind) || kind === 'ObjectIdentifier');
    return isCutOff ? undefined : { notation: 'typed', kind, text: shown.trim() };
  }
  const extent = !shown.startsWith('"')
    ? bareString(shown, lines)
    : (quotedString(shown, lines) ?? (hasBareStrings() ? anyString(shown, lines) : undefined));
  return extent && { notation: 'typed', kind, text: extent.text, doubt: extent.doubt };
}

export const TYPED: WalkForm = {
  weigh(line) {
    const rest = start(line)?.rest;
    return rest === undefined ? 0 : hasType(rest) ? 1 : needsNoType(rest) && !/^\d/.test(rest) ? 2 * SLIGHT : 0;
  },
  read(lines) {
    let isFound: boolean | undefined;
    const hasBareStrings = (): boolean => (isFound ??= / = STRING: [^"]/.test(lines.text));
    const value = (rest: string): Shown | undefined => readValue(rest, lines, hasBareStrings);
    return readPrintout(lines, { outline: 'OID = TYPE: value', start, value });
  },
};
