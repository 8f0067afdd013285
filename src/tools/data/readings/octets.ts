/** Octets as walkers print them: in hex, as text in quotes, or by a DISPLAY-HINT. */
import { isUtf8 } from 'node:buffer';
import { isPlainText, isText, type OctetHint } from '../../../translator/hints/parse.js';
import { readOctets } from '../../../translator/hints/read.js';
import { renderOctets } from '../../../translator/hints/render.js';
import { fitsOctets, hasTextHint } from '../../look-up/read-index.js';
import type { Reading } from '../values/cell.js';
import { octetsOfBitsText } from '../values/mends.js';
import { bytesOf, octetsOfHex, type Shown, type SnmpKind } from '../values/varbind.js';
import { withDots } from '../walks/hex-dump.js';
import { closingQuote, withoutEscapes } from '../walks/quotes.js';
import { beforeRest, type Readings, type Style, withoutUnits } from './style.js';

const octets = (text: string, doubt?: string): Reading => ({ kind: 'OctetString', text, doubt });

const fromPairs = (pairs: string): string => octetsOfHex(pairs.replace(/\s/g, '')) ?? '';

/** Two spaces end the octets, and units may follow. */
export function hexReading(dump: string, kind: SnmpKind, style: Style): Reading | undefined {
  const end = `${dump}  `.indexOf('  ');
  const text = /\b[\da-f]\b/i.test(dump.slice(0, end))
    ? undefined
    : octetsOfHex(dump.slice(0, end).replaceAll(' ', ''));
  return text === undefined ? undefined : beforeRest({ kind, text }, dump.slice(end), style);
}

export function bitsReading(dump: string): Reading | undefined {
  const text = octetsOfBitsText(dump);
  return text === undefined ? undefined : octets(text);
}

/** Net-SNMP leaves out leading zeros, and other programs write hex in upper case. */
const inOneSpelling = (shown: string): string => shown.toLowerCase().replace(/(?<![\da-f])0+(?=[\da-f])/g, '');

/** Net-SNMP pads a number only if it is one octet in hex, and the hint ends with it. */
const runsTogether = (hint: OctetHint): boolean =>
  hint.some(({ format, separator, length }, place) => {
    const next = hint[place + 1];
    if (isText(format) || separator !== '') return false;
    return next ? !isText(next.format) : hint.length === 1 && (format !== 'x' || length > 1);
  });

function byHint(text: string, hint: OctetHint): Reading | undefined {
  if (isPlainText(hint)) return octets(text);
  const read = readOctets(hint, text);
  if (read === undefined) return undefined;
  const bytewise = hint.map((spec) => (spec.format === 't' ? { ...spec, format: 'a' as const } : spec));
  const isPrintedSo = inOneSpelling(renderOctets(bytewise, bytesOf(read))) === inOneSpelling(text);
  // Net-SNMP puts the marks of a repeated part elsewhere than the RFC does.
  if (!isPrintedSo && !hint.some(({ repeats }) => repeats)) return undefined;
  const mayRunTogether = runsTogether(hint) && read.length > (hint[0]?.length ?? 0);
  return octets(
    read,
    mayRunTogether ? 'its DISPLAY-HINT has no mark between two numbers, so they may divide otherwise' : undefined,
  );
}

/** Without types, Net-SNMP puts a dump in quotes too. It has a space after each pair. */
const QUOTED_DUMP = /^(?:[\dA-F]{2} \n?)+$/;
/** Junos and SnmpSoft print a dump without quotes, and the latter adds the same octets as text. */
const BARE_DUMP = /^ *((?:[\da-f]{2}(?:\s{1,3}|$))+)/i;

function inQuotes(text: string, style: Style, mayBeDump: boolean): Reading | undefined {
  const close = text.startsWith('"') ? closingQuote(text, 1) : -1;
  if (close < 0) return undefined;
  const content = withoutEscapes(text.slice(1, close));
  const dumped = mayBeDump && QUOTED_DUMP.test(content) ? fromPairs(content) : undefined;
  if (dumped === undefined) return beforeRest(octets(content), text.slice(close + 1), style);
  const { type } = style;
  const isDump = fitsOctets(type, dumped) || !fitsOctets(type, content);
  // Net-SNMP dumps such octets only with -Ox, or for BITS.
  const isPrintable = withDots(dumped) === dumped && type.base !== 'Bits' && fitsOctets(type, content);
  const doubt = isPrintable || !isDump ? 'it may be hex or text; walk without -Oq and -OQ' : undefined;
  return beforeRest(octets(isDump ? dumped : content, doubt), text.slice(close + 1), style);
}

function bareDump(text: string, { type }: Style): Reading | undefined {
  const [dump, pairs = ''] = BARE_DUMP.exec(text) ?? [];
  const dumped = fromPairs(pairs);
  const asText = text.slice(dump?.length).trim();
  if (dump === undefined || (asText !== '' && asText !== withDots(dumped).trim())) return undefined;
  // Only octets that are not printable are dumped.
  if ((type.base !== 'Bits' && !/[^ -~]/.test(dumped)) || !fitsOctets(type, dumped)) return undefined;
  if (hasTextHint(type) && !isUtf8(bytesOf(dumped))) return undefined;
  const isShort = fitsOctets(type, text) && dumped.length < 4;
  return octets(isShort && hasTextHint(type) ? text : dumped, isShort ? 'it may be hex or text' : undefined);
}

/** Text without quotes, which the object's own hint does not explain. */
function bareText(text: string, { notation }: Shown, { octetHint, type }: Style): Reading | undefined {
  const mayBeFormatted = /^[\da-f]+(?:[:.\-,/][\da-f]+)+$/i.test(text);
  // With types, only a hint leaves out the quotes. Without, some programs never print them.
  if (octetHint && (notation === 'typed' || !fitsOctets(type, text) || mayBeFormatted)) return undefined;
  const isDoubtful = octetHint !== undefined || text.startsWith('"') || (mayBeFormatted && !type.hint);
  return octets(text, isDoubtful ? 'it is taken for text, but the walker may have formatted it' : undefined);
}

export function stringReadings(shown: Shown, style: Style): Readings {
  const isUntyped = shown.notation === 'untyped';
  const { octetHint } = style;
  const text = withoutUnits(shown.text, style);
  // A program that labels its fields adds no quotes.
  const quoted = isUntyped && shown.kind ? undefined : inQuotes(shown.text, style, isUntyped);
  const isDump = isUntyped && QUOTED_DUMP.test(text.slice(1, -1));
  const dump = isDump ? quoted : isUntyped ? bareDump(text, style) : undefined;
  if (dump) return { plain: dump };
  const hinted = octetHint && byHint(text, octetHint);
  return { hinted, plain: quoted ?? (hinted ? undefined : bareText(text, shown, style)) };
}
