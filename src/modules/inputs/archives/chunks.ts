/** Bytes that are read piece by piece, so that what is not needed is never held. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { asBuffer } from '../../../translator/smi/text/decode.js';
import { diskPath } from '../../files/files.js';

export type Chunks = AsyncIterable<Buffer>;

/** A file in memory or on disk. */
export interface Bytes {
  readonly size: number;
  read(from: number, to: number): Buffer;
}

const CHUNK_LENGTH = 1 << 16;

export function bytesInMemory(content: Uint8Array): Bytes {
  return { size: content.length, read: (from, to) => asBuffer(content).subarray(from, to) };
}

export async function withBytesOnDisk<Result>(path: string, use: (bytes: Bytes) => Promise<Result>): Promise<Result> {
  const file = openSync(diskPath(path), 'r');
  let isOpen = true;
  const read = (from: number, to: number): Buffer => {
    // An abandoned stream may still read, and by then the descriptor may belong to another file.
    if (!isOpen) return Buffer.alloc(0);
    const buffer = Buffer.allocUnsafe(to - from);
    return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, from));
  };
  try {
    return await use({ size: fstatSync(file).size, read });
  } finally {
    isOpen = false;
    closeSync(file);
  }
}

export async function* chunksOf(bytes: Bytes, from = 0, to = bytes.size): Chunks {
  for (let at = from; at < to; at += CHUNK_LENGTH) yield bytes.read(at, Math.min(at + CHUNK_LENGTH, to));
}

/** The chunks that are left. A loop that leaves early does not close `iterator`. */
export const restOf = (iterator: AsyncIterator<Buffer>): Chunks => ({
  [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }),
});

/** Gives `use` at least `length` bytes of the start, if there are so many, and all the chunks from the start. */
export async function withHead<Result>(
  chunks: Chunks,
  length: number,
  use: (head: Buffer, all: Chunks) => Promise<Result>,
): Promise<Result> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  async function* all(): Chunks {
    yield head;
    yield* restOf(iterator);
  }
  try {
    for await (const chunk of restOf(iterator)) {
      head = head.length === 0 ? chunk : Buffer.concat([head, chunk]);
      if (head.length >= length) break;
    }
    return await use(head, all());
  } finally {
    await iterator.return?.();
  }
}
