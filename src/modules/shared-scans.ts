/**
 * The scans of a batch's inputs (likely-definers.ts), in memory that its threads share. Each thread scans the files
 * that no other has taken, which saves a tenth of a large batch on two cores, and more on more.
 */

/** Plain data, so that it can go to a thread. */
export interface SharedScans {
  /** The files that have been taken, and the places in `hashes` that have. */
  readonly counters: Int32Array;
  /** For each file, 0 until it is scanned, and then where its hashes start. Their number stands before them. */
  readonly starts: Int32Array;
  readonly hashes: Int32Array;
}

const FILES_TAKEN = 0;
const PLACES_TAKEN = 1;
/** Real modules have a hash for every 350 bytes. Memory that stays unused costs nothing. */
const BYTES_PER_HASH = 32;

const sharedNumbers = (length: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));

export function sharedScansFor(files: number, bytes: number): SharedScans {
  const hashes = sharedNumbers(files + Math.ceil(bytes / BYTES_PER_HASH));
  return { counters: sharedNumbers(2), starts: sharedNumbers(files), hashes };
}

function publish({ counters, starts, hashes }: SharedScans, position: number, scan: Int32Array): void {
  const start = Atomics.add(counters, PLACES_TAKEN, scan.length + 1) + 1;
  if (start + scan.length > hashes.length) return;
  hashes[start - 1] = scan.length;
  hashes.set(scan, start);
  Atomics.store(starts, position, start);
}

function published({ starts, hashes }: SharedScans, position: number): Int32Array | undefined {
  const start = Atomics.load(starts, position);
  return start > 0 ? hashes.subarray(start, start + (hashes[start - 1] ?? 0)) : undefined;
}

/** The scan of each file. Every thread must give the same files in the same order. None waits for another. */
export async function scanAll<File>(
  files: readonly File[],
  scan: (file: File) => Promise<Int32Array>,
  shared: SharedScans | undefined,
): Promise<Map<File, Int32Array>> {
  const scans = new Map<File, Int32Array>();
  while (shared) {
    const position = Atomics.add(shared.counters, FILES_TAKEN, 1);
    const file = files[position];
    if (file === undefined) break;
    const hashes = await scan(file);
    scans.set(file, hashes);
    publish(shared, position, hashes);
  }
  for (const [position, file] of files.entries())
    if (!scans.has(file)) scans.set(file, (shared && published(shared, position)) ?? (await scan(file)));
  return scans;
}
