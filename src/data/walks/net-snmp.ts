/** Reads what snmpwalk and snmpbulkwalk print: `OID = TYPE: value`, where a value may go on over several lines. */
import { quote } from '../../diagnostics/findings.js';
import { type Entry, isDotted, octetsOfHex, type SnmpKind, type Varbind } from '../varbind.js';
import type { Lines } from './lines.js';
import { opaqueOctets } from './opaque.js';

type Value = Pick<Varbind, 'kind' | 'text'>;

const TYPE =
  '(?:INTEGER|STRING|Hex-STRING|OID|IpAddress|Counter32|Counter64|Gauge32|Timeticks|BITS|Opaque|OPAQUE|UInteger32|Network Address|Wrong Type \\([^)]*\\))';
const NO_VALUE = '(?:No Such Object|No Such Instance|No more variables)';

/** An index in quotes may hold anything, so the OID ends at the first ` = ` that a value follows. */
export const PRINTED_LINE = new RegExp(
  String.raw`^(\.?\w[\w:.-]*(?:["'].{0,2000}?)?) = (${TYPE}:.*|${NO_VALUE}.*|""|NULL|-?\d+) ?$`,
  's',
);
const END_OF_WALK = /^End of MIB\s*$/;
const IS_NO_VALUE = new RegExp(`^${NO_VALUE}`);
/** What Net-SNMP says when a walk breaks off, if its error output was saved too. */
const BROKEN_OFF = /^(?:Timeout: No Response|Error in packet|Error: OID not increasing)/;
/** An OID that nothing follows any more. */
const CUT_OFF = /^(?:\.1\.3\.|iso\.3\.|[A-Z][\w-]*::[a-z])[^ ]*(?: =(?: [\w -]*)?)? ?$/;

const INTEGER_TYPES: ReadonlyMap<string, SnmpKind> = new Map([
  ['INTEGER', 'Integer32'],
  ['Counter32', 'Counter32'],
  ['Counter64', 'Counter64'],
  ['Gauge32', 'Gauge32'],
  ['UInteger32', 'Gauge32'],
  ['Timeticks', 'TimeTicks'],
]);

/** `iso.3.6` and `.1.3.6` as `1.3.6`. An OID by name stays as it is. */
const plainOid = (oid: string): string =>
  oid.replace(/^(?:\.(?=\d)|\.?(iso|ccitt)(?=\.\d|$))/, (_, root) => (root === 'iso' ? '1' : root ? '0' : ''));

/** A label has its number in parentheses, as time ticks do. Units may follow, and a hint may have formatted the number. */
function integerOf(kind: SnmpKind, shown: string): Value | undefined {
  const [, labelled, plain] = /^(?:[^\s(]*\((-?\d{1,30})\)|(-?[\da-f]{0,64}\.?[\da-f]{1,64})(?= |$))/.exec(shown) ?? [];
  const text = labelled ?? plain;
  return text === undefined ? undefined : { kind, text };
}

function hexOf(kind: SnmpKind, shown: string): Value | undefined {
  const text = octetsOfHex(shown.replace(/\s+/g, ''));
  return text === undefined ? undefined : { kind, text };
}

/** The octets in hex, and then one word for each bit that is set. A bit with no label is a number, and looks like hex. */
function bitsOf(shown: string): Value | undefined {
  const words = shown.split(/\s+/).filter(Boolean);
  let bitsSet = 0;
  for (const [count, word] of [...words, ''].entries()) {
    if (count + bitsSet >= words.length || !/^[\dA-F]{2}$/.test(word))
      return hexOf('OctetString', words.slice(0, count).join(''));
    bitsSet += Number.parseInt(word, 16).toString(2).replaceAll('0', '').length;
  }
  return undefined;
}

const startsEntry = (line: string): boolean =>
  PRINTED_LINE.test(line) || END_OF_WALK.test(line) || BROKEN_OFF.test(line) || CUT_OFF.test(line);

function withFurtherLines(first: string, lines: Lines, belongs: (line: string) => boolean): string {
  let text = first;
  while (!lines.atEnd && belongs(lines.peek())) text += `\n${lines.take()}`;
  return text;
}

/** The offset of the first quote from `from` on that no backslash escapes; -1 if there is none. */
function closingQuote(text: string, from: number): number {
  const marks = /\\.|"/gs;
  marks.lastIndex = from;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) if (mark[0] === '"') return mark.index;
  return -1;
}

/** A string is in quotes unless a DISPLAY-HINT has shown it. Either kind may hold line breaks. */
function stringOf(shown: string, lines: Lines): Value | undefined {
  const close = shown.startsWith('"') ? closingQuote(shown, 1) : undefined;
  if (close === shown.length - 1) return { kind: 'QuotedString', text: shown.slice(1, -1) };
  if (close !== -1) return { kind: 'BareString', text: withFurtherLines(shown, lines, (line) => !startsEntry(line)) };
  const end = closingQuote(lines.text, lines.offset);
  if (end < 0 || (end + 1 < lines.text.length && lines.text[end + 1] !== '\n')) return undefined;
  return { kind: 'QuotedString', text: withFurtherLines(shown, lines, () => lines.offset <= end).slice(1, -1) };
}

function readValue(printed: string, lines: Lines): Value | undefined {
  if (printed === '""') return { kind: 'OctetString', text: '' };
  if (printed === 'NULL') return { kind: 'Null', text: '' };
  const colon = printed.indexOf(':');
  // With -Ot, time ticks have no type.
  if (colon < 0) return integerOf('TimeTicks', printed);
  const type = printed.slice(0, colon);
  const shown = printed.slice(colon + 2);
  const integerKind = INTEGER_TYPES.get(type);
  if (integerKind) return integerOf(integerKind, shown);
  const withHexLines = (): string =>
    withFurtherLines(
      shown,
      lines,
      (line) => /^(?:[\dA-F]{2}(?: |$)|[\w-]+\(\d+\)|\d+ )/.test(line) && !startsEntry(line),
    );
  switch (type) {
    case 'STRING':
      return stringOf(shown, lines);
    case 'Hex-STRING':
      return hexOf('OctetString', withHexLines());
    case 'OPAQUE':
      return hexOf('Opaque', withHexLines());
    case 'BITS':
      return bitsOf(withHexLines());
    case 'OID':
      return shown.trim() === '' ? undefined : { kind: 'ObjectIdentifier', text: plainOid(shown.trim()) };
    case 'IpAddress':
      return /^\d+(?:\.\d+){3} *$/.test(shown) ? { kind: 'IpAddress', text: shown.trim() } : undefined;
    case 'Network Address':
      return /^[\dA-F]{2}(?::[\dA-F]{2}){3} *$/i.test(shown)
        ? { kind: 'IpAddress', text: Buffer.from(shown.replace(/[: ]/g, ''), 'hex').join('.') }
        : undefined;
    case 'Opaque':
      return hexOf('Opaque', opaqueOctets(shown) ?? withHexLines());
    default:
      // After `Wrong Type (should be …):` comes the value as the device sent it.
      return type.startsWith('Wrong Type') ? readValue(shown, lines) : undefined;
  }
}

function readEntry(text: string, lines: Lines): Entry | undefined {
  const line = lines.number;
  const [, written, printed] = PRINTED_LINE.exec(text) ?? [];
  if (written === undefined || printed === undefined) {
    if (text.trim() === '' || END_OF_WALK.test(text)) return undefined;
    const why = BROKEN_OFF.test(text)
      ? 'the walk broke off here'
      : "expected 'OID = TYPE: value'; is the line cut off?";
    return { line, isValue: false, fault: `${quote(text)} cannot be read: ${why}` };
  }
  if (IS_NO_VALUE.test(printed)) return undefined;
  const oid = plainOid(written);
  const value = readValue(printed, lines);
  if (/^\d/.test(oid) && !isDotted(oid)) return { line, isValue: true, fault: `${quote(written)} is no OID` };
  if (!value) return { line, isValue: true, fault: `the value ${quote(printed)} cannot be read; is the line cut off?` };
  return { oid, line, kind: value.kind, text: value.text };
}

export function* readPrintout(lines: Lines): Generator<Entry> {
  while (!lines.atEnd) {
    const entry = readEntry(lines.take(), lines);
    if (entry) yield entry;
  }
}
