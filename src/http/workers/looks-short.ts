/** Tells a short task from a long one, before any work on it. */
import { asBuffer } from '../../translator/smi/text/decode.js';
import type { Question } from './protocol.js';

/** This much text takes a worker about a tenth of a second. */
const SHORT_BYTES = 512 * 1024;
const TEXT_PER_PACKED_BYTE = 8;
/** How a zip's entry and a gzip stream begin. They may lie anywhere in a form. */
const PACKED = ['504b0304', '1f8b08'];

/** Only a guess, which the pool corrects by the clock. */
export function looksShort({ body }: Pick<Question, 'body'>): boolean {
  if (!body || body.bytes.length * TEXT_PER_PACKED_BYTE <= SHORT_BYTES) return true;
  return body.bytes.length <= SHORT_BYTES && !PACKED.some((start) => asBuffer(body.bytes).includes(start, 0, 'hex'));
}
