/** Octets in hex, sixteen to a line. With -OT, each line is followed by the same octets as text, in brackets. */
import { octetsOfHex } from '../values/varbind.js';
import type { Lines } from './lines.js';

const FURTHER_LINE = /^[\dA-F]{2}(?: |$)/;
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
export function hexDump(first: string, lines: Lines): string | undefined {
  const isFurther = (line: string): boolean => FURTHER_LINE.test(line) && !lines.startsValue?.(line);
  let dump = '';
  for (let line: string | undefined = first; line !== undefined; line = lines.takeIf(isFurther)) {
    const hex = withoutText(line, lines);
    if (hex === undefined) return undefined;
    dump += hex === '' || hex.endsWith(' ') ? hex : `${hex} `;
  }
  return dump;
}
