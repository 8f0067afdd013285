/**
 * Unpacks zip, tar and gzip inputs within limits, and marks the files that are not text. Only text is kept in
 * memory. The file names in an archive are only ever shown.
 */
import { Mib2yangError, messageOf } from '../../diagnostics/failure.js';
import { hasEndLine } from '../../smi/text/not-a-module.js';
import { readHead, readWhole } from '../files.js';
import { type ArchiveFormat, HEAD_LENGTH, kindOfFile } from '../first-bytes.js';
import { checkInputSize, type Input, type InputLimits } from '../inputs.js';
import { type Bytes, bytesInMemory, type Chunks, chunksOf, withBytesOnDisk, withHead } from './chunks.js';
import { type Entry, gunzip, type Meter, tarEntries, zipEntries } from './formats.js';
import { HiddenEntries } from './hidden-entries.js';

export const ARCHIVE_ENDING = /\.(?:zip|t?gz|tar)$/i;

const MAX_DEPTH = 4;
/** Skipping files in a compressed tar takes time, so its whole size may exceed `maxArchiveSize` by this many bytes. */
const MAX_SKIPPED = 2 ** 32;
const README = /(?:^|[/\\])read[-_ ]?me(?:\.\w+)?$/i;

/** A file whose content is still to be read. */
interface Unread {
  readonly name: string;
  readonly incidental: boolean;
  /** How many archives it lies in. */
  readonly depth: number;
  /** Undefined if it is not known until the file has been read. */
  readonly size?: number;
}

/** A README may quote a module's header. Without an END it holds no module. */
function unlessReadme(input: Input, read: () => Uint8Array): Input {
  if (!input.incidental || !README.test(input.name) || hasEndLine(read())) return input;
  return { name: input.name, incidental: true, otherKind: 'a README' };
}

const oneDeeper = (input: Input): Input => ({ ...input, archiveDepth: (input.archiveDepth ?? 0) + 1 });

/** The limits hold for all the archives of one run together. */
class Unpacker {
  private keptBytes = 0;
  private streamedBytes = 0;
  private files = 0;

  constructor(private readonly limits: InputLimits) {}

  async unpackInput(input: Input): Promise<Input[]> {
    const { name, content, incidental = false } = input;
    if (typeof content === 'string') return [input];
    const found = kindOfFile(name, content ?? readHead(name, HEAD_LENGTH));
    if (found.kind === 'other') return [{ name, incidental, otherKind: found.what }];
    if (found.kind === 'text') {
      checkInputSize(name, content?.length ?? input.size ?? 0, this.limits);
      return [unlessReadme(input, () => content ?? readWhole(name))];
    }
    const unpack = (bytes: Bytes): Promise<Input[]> =>
      this.unpackArchive({ name, incidental, depth: 0 }, found.format, chunksOf(bytes), bytes);
    return content ? unpack(bytesInMemory(content)) : withBytesOnDisk(name, unpack);
  }

  private unpackFile(file: Unread, chunks: Chunks): Promise<Input[]> {
    const { name, incidental } = file;
    return withHead(chunks, HEAD_LENGTH, async (head, all) => {
      const found = kindOfFile(name, head);
      if (found.kind === 'other') return [{ name, incidental, otherKind: found.what }];
      if (found.kind === 'archive') return this.unpackArchive(file, found.format, all);
      const content = await this.keep(file, all, (size) => checkInputSize(name, size, this.limits));
      return [unlessReadme({ name, incidental, content }, () => content)];
    });
  }

  /** A zip is read from its end, so without `whole` it has to be kept in memory first. */
  private async unpackArchive(file: Unread, format: ArchiveFormat, chunks: Chunks, whole?: Bytes): Promise<Input[]> {
    const { name, incidental, depth } = file;
    if (depth === MAX_DEPTH)
      throw new Mib2yangError('too-large', `${name}: archives within archives are read only ${MAX_DEPTH} deep`);
    try {
      if (format === 'gzip') return await this.unpackFile({ name, incidental, depth: depth + 1 }, gunzip(chunks));
      const meter = this.meterFor(name);
      if (format === 'tar') return await this.unpackEntries(file, tarEntries(chunks, meter));
      return await this.unpackEntries(file, zipEntries(whole ?? bytesInMemory(await this.keep(file, chunks)), meter));
    } catch (error) {
      if (error instanceof Mib2yangError) throw error;
      return [{ name, content: '', unreadable: `the archive cannot be read: ${messageOf(error)}` }];
    }
  }

  private async unpackEntries(archive: Unread, entries: AsyncIterable<Entry>): Promise<Input[]> {
    const hidden = new HiddenEntries();
    const unpacked: { path: string; inputs: Input[] }[] = [];
    for await (const { path, size, chunks } of entries) {
      hidden.add(path);
      if (hidden.has(path)) continue;
      const file = { name: `${archive.name}/${path}`, incidental: true, depth: archive.depth + 1, size };
      unpacked.push({ path, inputs: await this.unpackFile(file, chunks) });
    }
    return unpacked.flatMap(({ path, inputs }) => (hidden.has(path) ? [] : inputs.map(oneDeeper)));
  }

  /** A size that the archive states is checked before the rest is inflated. */
  private async keep({ name, size = 0 }: Unread, chunks: Chunks, checkSize?: (size: number) => void): Promise<Buffer> {
    const check = (length: number): void => {
      if (this.keptBytes + length > this.limits.maxArchiveSize) throw this.tooLarge(name);
      checkSize?.(length);
    };
    check(size);
    const kept: Buffer[] = [];
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      check(length);
      kept.push(chunk);
    }
    this.keptBytes += length;
    return Buffer.concat(kept);
  }

  private meterFor(archive: string): Meter {
    const { maxArchiveFiles, maxArchiveSize } = this.limits;
    return {
      entries: (count) => {
        this.files += count;
        if (this.files <= maxArchiveFiles) return;
        throw new Mib2yangError(
          'too-large',
          `${archive} holds more than ${maxArchiveFiles} files, the limit that max-archive-files sets`,
        );
      },
      streamed: (count) => {
        this.streamedBytes += count;
        if (this.streamedBytes > maxArchiveSize + MAX_SKIPPED) throw this.tooLarge(archive);
      },
    };
  }

  private tooLarge(name: string): Mib2yangError {
    return new Mib2yangError(
      'too-large',
      `with ${name}, the archives unpack to more than ${this.limits.maxArchiveSize} bytes, the limit that max-archive-size sets`,
    );
  }
}

/** Replaces each archive among the inputs by its files. Text on disk stays there. */
export async function unpackArchives(inputs: readonly Input[], limits: InputLimits): Promise<Input[]> {
  const unpacker = new Unpacker(limits);
  const unpacked: Input[] = [];
  for (const input of inputs) for (const file of await unpacker.unpackInput(input)) unpacked.push(file);
  return unpacked;
}
