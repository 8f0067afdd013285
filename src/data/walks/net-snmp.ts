/** Reads what snmpwalk and snmpbulkwalk print: `OID = TYPE: value`, where a value may go on over several lines. */
import { quote } from '../../diagnostics/findings.js';
import { type Entry, isDotted, octetsOfHex, type SnmpKind, type Varbind } from '../varbind.js';
import type { Lines } from './lines.js';
import { opaqueOctets } from './opaque.js';
import { closingQuote } from './quotes.js';

type Value = Pick<Varbind, 'kind' | 'text'>;

const WRONG_TYPE = String.raw`Wrong Type \([^)]{0,80}\)`;
const TYPE = `(?:INTEGER|STRING|Hex-STRING|OID|IpAddress|Counter32|Counter64|Gauge32|Timeticks|BITS|Opaque|OPAQUE|UInteger32|Network Address|${WRONG_TYPE})`;
const NO_VALUE = '(?:No Such Object|No Such Instance|No more variables)';

/** An index in quotes may hold anything, so the OID ends at the first ` = ` that a value follows. */
export const PRINTED_LINE = new RegExp(
  String.raw`^(\.?\w[\w:.-]*(?:["'[\\].{0,2000}?)?) = (${TYPE}:.*|${NO_VALUE}.*|""|NULL|-?\d+) ?$`,
  's',
);
const TYPED_VALUE = new RegExp(` = ${TYPE}:`);
/** How a line starts with -Oq or -OQ, and with -Ov. */
const SHORT_LINE = new RegExp(
  String.raw`^(?:(?:\.1\.|iso\.|[\w-]+::)\S+ (?:= |(?!=))(?!${NO_VALUE}|""$)\S|${TYPE}: )`,
  'm',
);
const WRONG_TYPE_REMARK = new RegExp(`^${WRONG_TYPE}: `);
const END_OF_WALK = /^End of MIB\s*$/;
const IS_NO_VALUE = new RegExp(`^${NO_VALUE}`);
/** What Net-SNMP says when a walk breaks off, if its error output was saved too. */
const BROKEN_OFF = /^(?:Timeout: No Response|Error in packet|Error: OID not increasing)/;
/** The prompt of a Unix or Windows shell, in a walk that was copied from a terminal. */
const PROMPT = /^(?:\[?[\w.-]+@[\w.-]+[: ].{0,200}[$#%](?: |$)|(?:PS )?[A-Z]:\\.{0,200}>)/;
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

const ROOT_ARCS: Readonly<Record<string, string>> = { ccitt: '0', iso: '1', 'joint-iso-ccitt': '2' };

/** `iso.3.6` and `.1.3.6` as `1.3.6`. An OID by name stays as it is. */
const plainOid = (oid: string): string =>
  oid.replace(/^(?:\.(?=\d)|\.?(ccitt|iso|joint-iso-ccitt)(?=\.\d|$))/, (_, root) => ROOT_ARCS[root] ?? '');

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

/** Two spaces end the octets of a line. Units may follow, or with -OT the same octets as text. */
const withoutRemarks = (shown: string): string => shown.replace(/(?:^ | {2}).*/gm, '');

/** The octets in hex, and then one word for each bit that is set. A bit with no label is a number, and looks like hex. */
function bitsOf(shown: string): Value | undefined {
  const words = shown
    .replace(/ {2}\[.{0,16}\]/g, '')
    .split(/\s+/)
    .filter(Boolean);
  let bitsSet = 0;
  for (const [count, word] of [...words, ''].entries()) {
    if (count + bitsSet >= words.length || !/^[\dA-F]{2}$/.test(word))
      return hexOf('OctetString', words.slice(0, count).join(''));
    bitsSet += Number.parseInt(word, 16).toString(2).replaceAll('0', '').length;
  }
  return undefined;
}

const startsEntry = (line: string): boolean =>
  PRINTED_LINE.test(line) || END_OF_WALK.test(line) || BROKEN_OFF.test(line) || PROMPT.test(line) || CUT_OFF.test(line);

function withFurtherLines(first: string, lines: Lines, belongs: (line: string) => boolean): string {
  let text = first;
  while (!lines.atEnd && belongs(lines.peek())) text += `\n${lines.take()}`;
  return text;
}

/** Whether the quote at `end`, on a later line, closes a string. If the string is cut off, it belongs to another value. */
function closesString({ text, offset }: Lines, end: number): boolean {
  const next = text.charAt(end + 1);
  if (next === '' || next === '\n') return !text.endsWith(' = STRING: ', end);
  const areUnitsNext = next === ' ';
  return areUnitsNext && !text.slice(offset, end).split('\n').some(startsEntry);
}

/** A string is in quotes unless a DISPLAY-HINT has shown it. Either kind may hold line breaks, and units may follow. */
function stringOf(shown: string, lines: Lines): Value | undefined {
  const close = shown.startsWith('"') ? closingQuote(shown, 1) : undefined;
  // A terminal or an editor may have added white space to the line.
  if (close && close === shown.trimEnd().length - 1) return { kind: 'QuotedString', text: shown.slice(1, close) };
  if (close !== -1) return { kind: 'BareString', text: withFurtherLines(shown, lines, (line) => !startsEntry(line)) };
  const end = closingQuote(lines.text, lines.offset);
  if (end < 0 || !closesString(lines, end)) return undefined;
  const text = withFurtherLines(shown, lines, () => lines.offset <= end);
  return text.endsWith('"') ? { kind: 'QuotedString', text: text.slice(1, -1) } : { kind: 'BareString', text };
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
    withFurtherLines(shown, lines, (line) => /^[\dA-F]{2}(?: |$)/.test(line) && !startsEntry(line));
  switch (type) {
    case 'STRING':
      return stringOf(shown, lines);
    case 'Hex-STRING':
      return hexOf('OctetString', withoutRemarks(withHexLines()));
    case 'OPAQUE':
      return hexOf('Opaque', withoutRemarks(withHexLines()));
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
      return hexOf('Opaque', opaqueOctets(shown) ?? withoutRemarks(withHexLines()));
    default:
      return undefined;
  }
}

/** With -Oq, -OQ or -Ov, no line has both an OID and a type. */
export const isShortForm = (sample: string): boolean => !TYPED_VALUE.test(sample) && SHORT_LINE.test(sample);

function whyNoEntry(text: string): string {
  if (BROKEN_OFF.test(text)) return 'the walk broke off here';
  if (PROMPT.test(text)) return "it is a shell's prompt; remove the line";
  return "expected 'OID = TYPE: value'; is the line cut off?";
}

function readEntry(text: string, lines: Lines): Entry | undefined {
  const line = lines.number;
  const [, written, printed] = PRINTED_LINE.exec(text) ?? [];
  if (written === undefined || printed === undefined) {
    if (text.trim() === '' || END_OF_WALK.test(text)) return undefined;
    return { line, isValue: false, fault: `${quote(text)} cannot be read: ${whyNoEntry(text)}` };
  }
  if (IS_NO_VALUE.test(printed)) return undefined;
  const oid = plainOid(written);
  // After the remark comes the value as the device sent it.
  const value = readValue(printed.replace(WRONG_TYPE_REMARK, ''), lines);
  if (/^[^"']*\[/.test(oid))
    return { line, isValue: true, fault: `the index in ${quote(written)} cannot be read; walk without -OX` };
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
