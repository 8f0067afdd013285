/** Takes in a walk, which may be packed with gzip, within its limit. */

import type { Chunks } from '../../modules/inputs/archives/chunks.js';
import { gunzip } from '../../modules/inputs/archives/formats.js';
import { Mib2yangError, messageOf } from '../../translator/diagnostics/failure.js';
import { asBuffer } from '../../translator/smi/text/decode.js';

export interface WalkInput {
  readonly name: string;
  readonly content: Uint8Array;
}

async function readWithin(name: string, chunks: Chunks, maxWalkSize: number): Promise<Buffer> {
  const read: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxWalkSize)
      throw new Mib2yangError(
        'too-large',
        `${name} is larger than ${maxWalkSize} bytes, the limit that max-walk-size sets`,
      );
    read.push(chunk);
  }
  // A walk that came whole is not copied, as it can be large.
  return read.length === 1 && read[0] ? read[0] : Buffer.concat(read);
}

async function* oneChunk(content: Uint8Array | string): Chunks {
  yield typeof content === 'string' ? Buffer.from(content) : asBuffer(content);
}

const GZIP_START = Buffer.from([0x1f, 0x8b]);

export const isGzip = (head: Buffer): boolean => head.subarray(0, GZIP_START.length).equals(GZIP_START);

export async function takeWalk(
  name: string,
  source: Chunks | Uint8Array | string,
  maxWalkSize: number,
): Promise<WalkInput> {
  const chunks = typeof source === 'string' || source instanceof Uint8Array ? oneChunk(source) : source;
  const content = await readWithin(name, chunks, maxWalkSize);
  if (!isGzip(content)) return { name, content };
  try {
    return { name, content: await readWithin(name, gunzip(oneChunk(content)), maxWalkSize) };
  } catch (error) {
    throw error instanceof Mib2yangError
      ? error
      : new Mib2yangError('usage', `${name} cannot be unpacked: ${messageOf(error)}`);
  }
}
