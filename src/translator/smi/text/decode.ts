/** Turns a file's bytes into text. */
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeAs, guessEncoding } from './encodings.js';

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

/** A byte-order mark wins over `encoding`, and so does valid UTF-8: one setting can then serve a mixed set of files. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: decodeAs(utf16, bytes) };
  const buffer = asBuffer(bytes);
  if (isAscii(buffer)) return { text: buffer.toString('latin1') };
  if (isUtf8(buffer)) return { text: buffer.toString('utf8') };
  if (encoding) return { text: decodeAs(encoding, buffer) };
  const raw = buffer.toString('latin1');
  const guessed = guessEncoding(raw);
  if (guessed) return { text: decodeAs(guessed, buffer), guessed };

  // Files edited on several machines mix the two.
  const western = new TextDecoder('windows-1252');
  const text = raw.replace(/[\x80-\xff]+/g, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    return isUtf8(runBytes) ? runBytes.toString('utf8') : western.decode(runBytes, { stream: true });
  });
  return { text, guessed: 'Windows-1252' };
}
