/** Octets in hex, sixteen to a line. With -OT, each line is followed by the same octets as text, in brackets. */
import { octetsOfHex } from '../values/varbind.js';
import { asideOf } from './asides.js';
import type { Lines } from './lines.js';
import type { Extent } from './strings.js';

const FURTHER_LINE = /^[\dA-F]{2}(?: |$)/;
const ONLY_HEX = /^(?:[\dA-F]{2}(?: +|$))+$/;
const FULL_LINE = /^(?:[\dA-F]{2} +){15}[\dA-F]{2}/;
const BEFORE_TEXT = /^((?:[\dA-F]{2} )+) {2}\[/;

/** How Net-SNMP shows octets as text. */
export const withDots = (octets: string): string => octets.replace(/[^ -~\t-\r]/g, '.');

/** The text in brackets may hold line breaks, so it is known only by printing it again. */
function withoutText(first: string, lines: Lines): string | undefined {
  const [opening, hex = ''] = BEFORE_TEXT.exec(first) ?? [];
  if (opening === undefined) return first;
  const start = lines.place.end - first.length;
  const printed = `${opening}${withDots(octetsOfHex(hex.replaceAll(' ', '')) ?? '')}]`;
  for (let breaks = printed.split('\n').length - 1; breaks > 0 && !lines.atEnd; breaks--) lines.take();
  const whole = lines.since(start);
  return whole.startsWith(printed) ? hex + whole.slice(printed.length) : undefined;
}

/** The dump as one line, with whatever follows it. `first` ends the line that was taken last. */
export function hexDump(first: string, lines: Lines): Extent | undefined {
  let isFull = true;
  const isFurther = (line: string): boolean =>
    (isFull ? FURTHER_LINE : ONLY_HEX).test(line) && !lines.startsValue?.(line) && !asideOf(line);
  let text = '';
  let doubt: string | undefined;
  for (let line: string | undefined = first; line !== undefined; line = lines.takeIf(isFurther)) {
    const hex = withoutText(line, lines);
    if (hex === undefined) return undefined;
    if (!isFull) doubt = 'a line of hex is joined to it, although the line before is not full';
    isFull = FULL_LINE.test(hex);
    text += hex === '' || hex.endsWith(' ') ? hex : `${hex} `;
  }
  return { text, doubt };
}
