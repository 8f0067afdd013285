/** Turns a file's bytes into text. */
import { isAscii, isUtf8 } from 'node:buffer';

export interface Decoded {
  readonly text: string;
  /** The encoding's name, when the bytes did not settle it. */
  readonly guessed?: string;
}

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export function isEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}

function decodeAs(label: string, bytes: Uint8Array): string {
  // Without `stream`, some Node versions read Windows-1252 as Latin-1.
  const decoder = new TextDecoder(label);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-16 by its byte-order mark, or by the zero that goes with every ASCII character. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 256);
  let lead = 0;
  for (let pair = 0; pair < pairs; pair++) lead += Number(bytes[pair * 2 + 1] === 0) - Number(bytes[pair * 2] === 0);
  if (Math.abs(lead) * 3 <= pairs) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Shift-JIS is sure when it decodes cleanly and yields kana; GBK, when nearly all high bytes pair up as GB 2312. */
function sureEastAsian(raw: string): string | undefined {
  const buffer = Buffer.from(raw, 'latin1');
  const japanese = decodeAs('shift_jis', buffer);
  if (!japanese.includes('\ufffd') && count(japanese, /[\u3041-\u30ff]/g) >= 2) return 'Shift_JIS';
  const pairs = count(raw, /[\xa1-\xf7][\xa1-\xfe]/g);
  const telling = pairs >= 2 || /[\xa1\xa3][\xa1-\xfe]/.test(raw);
  const mostlyPairs = pairs * 2 >= count(raw, /[\x80-\xff]/g) * 0.9;
  return telling && mostlyPairs && !decodeAs('gbk', buffer).includes('\ufffd') ? 'GBK' : undefined;
}

/** A byte-order mark wins over `encoding`, and so does valid UTF-8: one setting can then serve a mixed set of files. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: decodeAs(utf16, bytes) };
  const buffer = asBuffer(bytes);
  if (isAscii(buffer)) return { text: buffer.toString('latin1') };
  if (isUtf8(buffer)) return { text: buffer.toString('utf8') };
  if (encoding) return { text: decodeAs(encoding, buffer) };
  const raw = buffer.toString('latin1');
  const eastAsian = sureEastAsian((raw.match(/[\x80-\xff].*/g) ?? []).join('\n'));
  if (eastAsian) return { text: decodeAs(eastAsian, buffer), guessed: eastAsian };

  // Files edited on several machines mix the two.
  const western = new TextDecoder('windows-1252');
  const text = raw.replace(/[\x80-\xff]+/g, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    return isUtf8(runBytes) ? runBytes.toString('utf8') : western.decode(runBytes, { stream: true });
  });
  return { text, guessed: 'Windows-1252' };
}
