/** Undoes what a terminal or an editor does to a walk. No line changes its number. */
import { asBuffer, decode, utf16Order } from '../../../translator/smi/text/decode.js';
import { PAGER_MARK } from './asides.js';

const UTF8_MARK = '\xef\xbb\xbf';
const ESCAPE = '\x1b';
/** ECMA-48: a control sequence, such as a colour; a window's title; the choice of a character set. */
const CONTROL_SEQUENCE = new RegExp(
  String.raw`${ESCAPE}(?:\[[0-?]{0,40}[ -/]?[@-~]|\][^\x07\n${ESCAPE}]{0,300}(?:\x07|${ESCAPE}\\)|\([B0]|[=>])`,
  'g',
);
/** A pager erases its mark, and goes on in the same line. */
const ERASED_MARK = new RegExp(String.raw`^\r? {0,2}(?:${PAGER_MARK.source})[ \r\x08]*[\r\x08](?!\n)`, 'gm');

/** One character for each byte, as a device's strings need not be in any one encoding. */
export function textOf(content: Uint8Array | string): string {
  const isWide = typeof content !== 'string' && utf16Order(content) !== undefined;
  const bytes =
    typeof content === 'string' ? Buffer.from(content) : isWide ? Buffer.from(decode(content).text) : content;
  const whole = asBuffer(bytes).toString('latin1');
  const text = whole.startsWith(UTF8_MARK) ? whole.slice(UTF8_MARK.length) : whole;
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

export const withoutControlSequences = (text: string): string => text.replace(CONTROL_SEQUENCE, '');

/** Codes that stand only after an equals sign may be a device's own. They stay, and such a value is no text. */
export function withoutTerminalCodes(text: string): string {
  const isColoured = text.includes(ESCAPE) && new RegExp(`^[^=|\\n]*${ESCAPE}`, 'm').test(text);
  const plain = isColoured ? withoutControlSequences(text) : text;
  return /more/i.test(plain) ? plain.replace(ERASED_MARK, '') : plain;
}

/** A web page has these in place of spaces. Right after an OID they cannot be the device's. */
export function withoutNoBreakSpaces(text: string): string {
  if (!text.includes('\xa0')) return text;
  const afterOid =
    /^(?:\xc2?\xa0| )*[\w:-]*\.[\w.-]+(?:["'[][ -~]{0,600}?)?\xc2?\xa0=.*|^\.?\d+(?:\.\d+){3,}\xc2?\xa0.*/gm;
  return text.replace(afterOid, (line) => line.replace(line.includes('\xc2\xa0') ? /\xc2\xa0/g : /\xa0/g, ' '));
}

/** A terminal or an editor has added white space to every line, if it follows a number too. */
export const isPadded = (text: string): boolean =>
  !/[^ \t\r\n]\r?\n/.test(text) &&
  /^\S*\.\S*(?:\|\d+\|| +(?:= )?(?:\w+[R2]: )?)-?\d+[ \t]+\r?$/m.test(text.slice(0, 65_536));

export const withoutPadding = (text: string): string => text.replace(/(?<![ \t])[ \t]+(?=\r?$)/gm, '');
