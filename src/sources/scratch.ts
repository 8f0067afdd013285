/**
 * One buffer for every file that is read and then forgotten. Fresh memory for each costs more than the
 * reading does.
 */
import { closeSync, openSync, readSync } from 'node:fs';
import { diskPath } from './files.js';

let scratch = Buffer.allocUnsafeSlow(1 << 23);

function reserve(size: number, keep: number): void {
  if (size <= scratch.length) return;
  const larger = Buffer.allocUnsafeSlow(Math.max(size, scratch.length * 4));
  scratch.copy(larger, 0, 0, keep);
  scratch = larger;
}

/** The bytes are valid until the next call. */
export function peekFile(path: string): Buffer {
  const file = openSync(diskPath(path), 'r');
  try {
    let size = 0;
    for (let count = 1; count > 0; size += count) {
      reserve(size + 1, size);
      count = readSync(file, scratch, size, scratch.length - size, null);
    }
    return scratch.subarray(0, size);
  } finally {
    closeSync(file);
  }
}
