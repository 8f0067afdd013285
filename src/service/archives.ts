/** Unpacks zip, tar and gzip inputs in memory, within limits. Their file names are only ever shown. */
import { Mib2yangError, messageOf } from '../diagnostics/failure.js';
import { checkInputSize, type Input } from './inputs.js';
import type { Limits } from './options.js';

export const ARCHIVE_ENDING = /\.(?:zip|t?gz|tar)$/i;

const MAX_DEPTH = 4;
/** What macOS and version control leave in archives. */
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\.[^./])/;

const hasAt = (bytes: Uint8Array, offset: number, magic: string): boolean =>
  [...magic].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
const isZip = (bytes: Uint8Array): boolean => hasAt(bytes, 0, 'PK\x03\x04') || hasAt(bytes, 0, 'PK\x05\x06');
const isGzip = (bytes: Uint8Array): boolean => hasAt(bytes, 0, '\x1f\x8b');
const isTar = (bytes: Uint8Array): boolean => hasAt(bytes, 257, 'ustar\0') || hasAt(bytes, 257, 'ustar  \0');

export const isArchive = (content: Input['content']): content is Uint8Array =>
  content instanceof Uint8Array && (isZip(content) || isGzip(content) || isTar(content));

/** What is left of the limits, for all the archives of one run together. */
class Budget {
  private bytes = 0;
  private files = 0;

  constructor(readonly limits: Limits) {}

  spend(name: string, bytes: number, files: number): void {
    const { maxArchiveSize, maxArchiveFiles } = this.limits;
    this.bytes += bytes;
    this.files += files;
    if (this.bytes > maxArchiveSize)
      throw new Mib2yangError(
        'too-large',
        `${name} unpacks to more than ${maxArchiveSize} bytes, the limit that max-archive-size sets`,
      );
    if (this.files > maxArchiveFiles)
      throw new Mib2yangError(
        'too-large',
        `${name} holds more than ${maxArchiveFiles} files, the limit that max-archive-files sets`,
      );
  }
}

type Entry = readonly [name: string, content: Uint8Array];

async function zipEntries(archive: string, bytes: Uint8Array, budget: Budget): Promise<Entry[]> {
  const { fromBufferPromise } = await import('yauzl');
  const { crc32 } = await import('node:zlib');
  const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
    decodeStrings: false,
  });
  budget.spend(archive, 0, zip.entryCount);
  // Every stated size is checked before anything is inflated, and yauzl refuses an entry that exceeds its own.
  const listed = [];
  for await (const entry of zip.eachEntry()) {
    const name = entry.fileNameRaw.toString().replaceAll('\\', '/');
    budget.spend(archive, entry.uncompressedSize, 0);
    checkInputSize(`${archive}/${name}`, entry.uncompressedSize, budget.limits);
    if (entry.isEncrypted()) throw new Error(`${name} is encrypted`);
    if (!name.endsWith('/')) listed.push({ name, entry });
  }
  const entries: Entry[] = [];
  for (const { name, entry } of listed) {
    const content = Buffer.concat(await (await zip.openReadStreamPromise(entry)).toArray());
    if (crc32(content) !== entry.crc32) throw new Error(`${name} fails its checksum`);
    entries.push([name, content]);
  }
  return entries;
}

async function tarEntries(archive: string, bytes: Uint8Array, budget: Budget): Promise<Entry[]> {
  const extractor = (await import('tar-stream')).extract();
  extractor.end(bytes);
  const entries: Entry[] = [];
  for await (const entry of extractor) {
    const { name, type, size = 0 } = entry.header;
    budget.spend(archive, 0, 1);
    checkInputSize(`${archive}/${name}`, size, budget.limits);
    const chunks: Buffer[] = [];
    for await (const chunk of entry) chunks.push(chunk as Buffer);
    if (type === 'file') entries.push([name.replace(/^\.\//, ''), Buffer.concat(chunks)]);
  }
  return entries;
}

async function gunzip(archive: string, bytes: Uint8Array, budget: Budget): Promise<Uint8Array> {
  const inflater = (await import('node:zlib')).createGunzip({ chunkSize: 1 << 20 });
  inflater.end(bytes);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of inflater as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    budget.spend(archive, chunk.length, 0);
    if (!isArchive(chunks[0])) checkInputSize(archive, size, budget.limits);
  }
  return Buffer.concat(chunks);
}

async function unpack(input: Input, budget: Budget, depth: number): Promise<Input[]> {
  const { name, content } = input;
  if (!isArchive(content)) return [input];
  if (depth === MAX_DEPTH)
    throw new Mib2yangError('too-large', `${name}: archives within archives are read only ${MAX_DEPTH} deep`);
  try {
    if (isGzip(content))
      return await unpack(
        { name, incidental: input.incidental ?? false, content: await gunzip(name, content, budget) },
        budget,
        depth + 1,
      );
    const inputs: Input[] = [];
    for (const [path, bytes] of await (isZip(content) ? zipEntries : tarEntries)(name, content, budget)) {
      if (CLUTTER.test(path)) continue;
      for (const inner of await unpack(
        { name: `${name}/${path}`, content: bytes, incidental: true },
        budget,
        depth + 1,
      ))
        inputs.push(inner);
    }
    return inputs;
  } catch (error) {
    if (error instanceof Mib2yangError) throw error;
    return [{ name, content: '', unreadable: `the archive cannot be read: ${messageOf(error)}` }];
  }
}

/** Replaces each archive among the inputs by its files. */
export async function unpackArchives(inputs: readonly Input[], limits: Limits): Promise<Input[]> {
  const budget = new Budget(limits);
  const unpacked: Input[] = [];
  for (const input of inputs) for (const file of await unpack(input, budget, 0)) unpacked.push(file);
  return unpacked;
}
