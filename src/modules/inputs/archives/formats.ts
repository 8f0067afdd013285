/** Lists the files of a zip or a tar, and inflates gzip. Nothing is inflated before it is asked for. */
import { type Bytes, type Chunks, chunksOf, restOf } from './chunks.js';

export interface ArchiveEntry {
  readonly path: string;
  /** As the archive states it. */
  readonly size: number;
  /** An archive is a stream, so read these before taking the next entry. */
  readonly chunks: Chunks;
}

/** Counts the work of reading an archive, apart from its files' content. It throws when a limit is passed. */
export interface Meter {
  entries(count: number): void;
  /** Bytes of a tar, which has to be read through whatever is wanted of it. */
  streamed(count: number): void;
}

/** The record that ends a zip, with the length of its comment in its last two bytes (APPNOTE 4.3.16). */
const END_SIGNATURE = 'PK\x05\x06';
const END_LENGTH = 22;
const SEARCH_STEP = 1 << 16;
/** The fixed part of an entry in the zip's directory, and its flag for strong encryption (APPNOTE 4.3.12, 4.4.4). */
const DIRECTORY_SIGNATURE = 0x02014b50;
const DIRECTORY_HEADER_LENGTH = 46;
const FLAGS_AT = 8;
const ENCRYPTED = 0x01;
const STRONGLY_ENCRYPTED = 0x40;
/** Stored and deflated (APPNOTE 4.4.5). */
const DEFLATED = 8;
const KNOWN_METHODS = [0, DEFLATED];
/** For a file up to this size, setting up streams takes longer than inflating it. */
const MAX_AT_ONCE = 2 ** 20;

/** An entry that is not damaged, but that only another program can unpack. The message ends with the next step. */
export class ForeignEntry extends Error {}

/** yauzl gives up the whole zip at a strongly encrypted entry, so it is shown one that is merely encrypted. */
function hideStrongEncryption(header: Buffer): void {
  if (header.length !== DIRECTORY_HEADER_LENGTH || header.readUInt32LE(0) !== DIRECTORY_SIGNATURE) return;
  const flags = header.readUInt16LE(FLAGS_AT);
  if (flags & STRONGLY_ENCRYPTED) header.writeUInt16LE((flags & ~STRONGLY_ENCRYPTED) | ENCRYPTED, FLAGS_AT);
}

/** Where the zip really ends. Tapes, mail and firmware tools pad files, and yauzl refuses that. */
function sizeWithoutPadding(bytes: Bytes): number {
  for (let to = bytes.size; to > 0; to -= SEARCH_STEP) {
    const from = Math.max(0, to - SEARCH_STEP);
    const window = bytes.read(from, Math.min(to + END_LENGTH, bytes.size));
    const at = window.lastIndexOf(END_SIGNATURE, -END_LENGTH, 'latin1');
    if (at < 0) continue;
    // A zip that is cut off may end with the record of a zip stored inside it, whose offsets do not fit.
    const directoryEnd = window.readUInt32LE(at + 12) + window.readUInt32LE(at + 16);
    const isZip64 = bytes.read(Math.max(0, from + at - 20), from + at).includes('PK\x06\x07');
    if (directoryEnd !== from + at && !isZip64) break;
    return Math.min(from + at + END_LENGTH + window.readUInt16LE(at + 20), bytes.size);
  }
  return bytes.size;
}

async function openZip(bytes: Bytes): Promise<import('yauzl').ZipFile> {
  const { fromRandomAccessReaderPromise, RandomAccessReader } = await import('yauzl');
  const { Readable } = await import('node:stream');
  class Reader extends RandomAccessReader {
    override _readStreamForRange(from: number, to: number): import('node:stream').Readable {
      return Readable.from(chunksOf(bytes, from, to), { objectMode: false });
    }

    /** The inherited one sets up four streams for each header that it reads. */
    override read(into: Buffer, offset: number, length: number, at: number, done: (error: Error | null) => void): void {
      const copied = bytes.read(at, at + length).copy(into, offset);
      hideStrongEncryption(into.subarray(offset, offset + copied));
      process.nextTick(done, copied < length ? new Error('it is cut off') : null);
    }
  }
  // yauzl's check of the sizes would give up the whole zip too.
  const settings = { decodeStrings: false, validateEntrySizes: false };
  return fromRandomAccessReaderPromise(new Reader(), sizeWithoutPadding(bytes), settings);
}

export async function* zipEntries(bytes: Bytes, meter: Meter): AsyncIterable<ArchiveEntry> {
  const { crc32, inflateRawSync } = await import('node:zlib');
  const zip = await openZip(bytes);
  /** Undefined for an entry that is large or has a fault. A stream then gives what can be read, and names the fault. */
  async function inflateAtOnce(entry: import('yauzl').Entry): Promise<Buffer[] | undefined> {
    const { compressedSize, uncompressedSize, compressionMethod } = entry;
    if (compressionMethod !== DEFLATED || Math.max(compressedSize, uncompressedSize) > MAX_AT_ONCE) return undefined;
    try {
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      // With one byte to spare, zlib needs no second buffer.
      const sizes = { maxOutputLength: uncompressedSize + 1, chunkSize: Math.max(64, uncompressedSize + 1) };
      return [inflateRawSync(bytes.read(fileDataStart, fileDataStart + compressedSize), sizes)];
    } catch {
      return undefined;
    }
  }
  async function* inflate(entry: import('yauzl').Entry): Chunks {
    if (entry.isEncrypted())
      throw new ForeignEntry('it is encrypted; unpack it with its password, and give the unpacked copy');
    if (!KNOWN_METHODS.includes(entry.compressionMethod))
      throw new ForeignEntry(
        `it is packed with method ${entry.compressionMethod}, not deflate; unpack it with a program such as 7-Zip, and give the unpacked copy`,
      );
    let checksum = 0;
    let size = 0;
    for await (const chunk of (await inflateAtOnce(entry)) ?? (await zip.openReadStreamPromise(entry))) {
      size += chunk.length;
      if (size > entry.uncompressedSize) throw new Error('it is larger than the archive states');
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('it fails its checksum');
  }
  meter.entries(zip.entryCount);
  for await (const entry of zip.eachEntry()) {
    const path = entry.fileNameRaw.toString().replaceAll('\\', '/');
    if (!path.endsWith('/')) yield { path, size: entry.uncompressedSize, chunks: inflate(entry) };
  }
}

export async function* tarEntries(chunks: Chunks, meter: Meter): AsyncIterable<ArchiveEntry> {
  const { Readable } = await import('node:stream');
  const extractor = (await import('tar-stream')).extract();
  async function* metered(): Chunks {
    for await (const chunk of chunks) {
      meter.streamed(chunk.length);
      yield chunk;
    }
  }
  const source = Readable.from(metered(), { objectMode: false });
  source.on('error', (error) => extractor.destroy(error)).pipe(extractor);
  try {
    for await (const entry of extractor) {
      const { name, type, size = 0 } = entry.header;
      meter.entries(1);
      const content = restOf((entry as Chunks)[Symbol.asyncIterator]());
      if (type === 'file') yield { path: name.replace(/^\.\//, ''), size, chunks: content };
      // A tar has no index: the next entry comes only after all of this one.
      for await (const _ of content);
    }
  } finally {
    source.destroy();
  }
}

export async function* gunzip(chunks: Chunks): Chunks {
  const { pipeline } = await import('node:stream');
  const { createGunzip } = await import('node:zlib');
  // A failure reaches the reader through the last stream.
  yield* pipeline(chunks, createGunzip({ chunkSize: 1 << 18 }), () => undefined);
}
