/**
 * Unpacks zip, tar and gzip inputs within limits, and marks the files that are not text. Only text is kept in
 * memory. The file names in an archive are only ever shown.
 */
import { mayBeStatements, statementTextOf } from '../../../tools/lift/file.js';
import { errorCode, Mib2yangError, messageOf, overLimit } from '../../../translator/diagnostics/failure.js';
import { hasEndLine } from '../../../translator/smi/text/not-a-module.js';
import { readHead } from '../../files/files.js';
import { type ArchiveFormat, HEAD_LENGTH, kindOfFile } from '../../files/first-bytes.js';
import { hiddenFolderMessage, moduleAtStart, PEEK_LENGTH } from '../../files/hidden-folders.js';
import { declaresMib, liftedBesideMibs } from '../beside-mibs.js';
import { checkInputSize, contentOf, type Input, type InputLimits } from '../inputs.js';
import { type Bytes, bytesInMemory, type Chunks, chunksOf, withBytesOnDisk, withHead } from './chunks.js';
import { type ArchiveEntry, ForeignEntry, gunzip, type Meter, tarEntries, zipEntries } from './formats.js';
import { HiddenEntries } from './hidden-entries.js';

const MAX_DEPTH = 4;
/** Skipping files in a compressed tar takes time, so its whole size may exceed `maxArchiveSize` by this many bytes. */
const MAX_SKIPPED = 2 ** 32;
/** Damage can make a module look like a binary file, so a zip's files up to this size are checked to their end. */
const MAX_CHECKED = 2 ** 20;
const GET_ANOTHER = 'get another copy of the archive';
const README = /(?:^|[/\\])read[-_ ]?me(?:\.\w+)?$/i;

/** A file whose content is still to be read. */
interface Unread {
  readonly name: string;
  readonly incidental: boolean;
  /** How many archives it lies in. */
  readonly depth: number;
  /** Undefined if it is not known until the file has been read. */
  readonly size?: number;
  /** As a zip's file has. A fault in it then concerns no other file. */
  readonly hasChecksum?: boolean;
}

/** Says what a text is that came along in a folder or an archive, if it is no MIB. */
function withKindOfText(input: Input, head: Uint8Array): Input {
  const { name, incidental } = input;
  if (!incidental) return input;
  // A README may quote a module's header. Without an END it holds no module.
  if (README.test(name) && !hasEndLine(Buffer.from(contentOf(input))))
    return { name, incidental, otherKind: 'a README' };
  return mayBeStatements(head) ? { ...input, language: statementTextOf(contentOf(input))?.language } : input;
}

const oneDeeper = (input: Input): Input => ({ ...input, archiveDepth: (input.archiveDepth ?? 0) + 1 });

const unreadable = (name: string, message: string): Input => ({ name, content: '', unreadable: message });

const faultOf = (error: unknown): string =>
  error instanceof ForeignEntry ? error.message : `${messageOf(error)}; ${GET_ANOTHER}`;

/** What came of one file of a zip or a tar. */
interface Unpacked {
  readonly path: string;
  readonly inputs: readonly Input[];
  /** Why it could not be unpacked. */
  readonly fault?: string;
  /** The first module of a hidden file, which is only looked into. */
  readonly hiddenModule?: string | undefined;
}

/** A hidden file was not asked for, so no fault in it counts. */
const peekInto = ({ path, chunks }: ArchiveEntry): Promise<string | undefined> =>
  withHead(chunks, PEEK_LENGTH, async (head) => moduleAtStart(path, head)).catch(() => undefined);

const moduleIn = ({ name, content }: Input): string | undefined =>
  content instanceof Uint8Array ? moduleAtStart(name, content) : undefined;

/** One note for each hidden folder that holds a module. */
function hiddenFolders(archive: string, all: readonly Unpacked[], hidden: HiddenEntries): Input[] {
  const modules = new Map<string, string>();
  for (const { path, inputs, hiddenModule } of all) {
    const folder = hidden.folderHiding(path);
    if (folder === undefined || modules.has(folder)) continue;
    const module = hiddenModule ?? inputs.map(moduleIn).find(Boolean);
    if (module) modules.set(folder, module);
  }
  return [...modules].map(([folder, module]) => ({
    name: `${archive}/${folder}`,
    incidental: true,
    content: '',
    passedOver: hiddenFolderMessage(module, 'unpack the archive and name this folder'),
  }));
}

function inputsAmong(archive: string, all: readonly Unpacked[], hidden: HiddenEntries): Input[] {
  const shown = all.filter(({ path }) => !hidden.has(path));
  const fault = shown[0]?.fault;
  // A password usually locks every file, and one error says that best.
  if (fault && shown.length > 1 && shown.every((file) => file.fault === fault))
    return [unreadable(archive, `none of the ${shown.length} files of this archive can be unpacked: ${fault}`)];
  return [...shown.flatMap(({ inputs }) => inputs.map(oneDeeper)), ...hiddenFolders(archive, all, hidden)];
}

/** The limits hold for all the archives that one of these unpacks together. */
export class Unpacker {
  private keptBytes = 0;
  private streamedBytes = 0;
  private files = 0;

  constructor(private readonly limits: InputLimits) {}

  async unpackInput(input: Input): Promise<Input[]> {
    const { name, content, incidental = false } = input;
    if (typeof content === 'string') return [input];
    const head = content ?? readHead(name, HEAD_LENGTH);
    const found = kindOfFile(name, head);
    if (found.kind === 'other') return [{ name, incidental, otherKind: found.what }];
    if (found.kind === 'text') {
      checkInputSize(name, content?.length ?? input.size ?? 0, this.limits);
      return [withKindOfText(input, head)];
    }
    const unpack = (bytes: Bytes): Promise<Input[]> =>
      this.unpackArchive({ name, incidental, depth: 0 }, found.format, chunksOf(bytes), bytes);
    return content ? unpack(bytesInMemory(content)) : withBytesOnDisk(name, unpack);
  }

  /** Diagnostics call the archive `name`. */
  unpackFromDisk(path: string, name: string): Promise<Input[]> {
    return withBytesOnDisk(path, async (bytes) => {
      const found = kindOfFile(path, bytes.read(0, HEAD_LENGTH));
      if (found.kind !== 'archive') return [unreadable(name, 'it is no longer an archive; start again')];
      return this.unpackArchive({ name, incidental: true, depth: 0 }, found.format, chunksOf(bytes), bytes);
    });
  }

  private unpackFile(file: Unread, chunks: Chunks): Promise<Input[]> {
    const { name, incidental } = file;
    return withHead(chunks, HEAD_LENGTH, async (head, all) => {
      const found = kindOfFile(name, head);
      if (found.kind === 'other') {
        if (file.hasChecksum && (file.size ?? 0) <= MAX_CHECKED)
          for await (const chunk of all) this.meterFor(name).streamed(chunk.length);
        return [{ name, incidental, otherKind: found.what }];
      }
      if (found.kind === 'archive') return this.unpackArchive(file, found.format, all);
      const content = await this.keep(file, all, (size) => checkInputSize(name, size, this.limits));
      return [withKindOfText({ name, incidental, content }, head)];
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
      if (format === 'tar') return await this.unpackEntries(file, format, tarEntries(chunks, meter));
      const bytes = whole ?? bytesInMemory(await this.keep(file, chunks));
      return await this.unpackEntries(file, format, zipEntries(bytes, meter));
    } catch (error) {
      if (error instanceof Mib2yangError) throw error;
      return [unreadable(name, `the archive cannot be read: ${faultOf(error)}`)];
    }
  }

  private async unpackEntries(
    archive: Unread,
    format: 'zip' | 'tar',
    entries: AsyncIterable<ArchiveEntry>,
  ): Promise<Input[]> {
    const hidden = new HiddenEntries();
    const withModules = new Set<string>();
    const all: Unpacked[] = [];
    try {
      for await (const entry of entries) {
        const { path } = entry;
        hidden.add(path);
        const folder = hidden.folderHiding(path);
        if (!hidden.has(path)) {
          all.push(await this.unpackEntry(archive, entry, format === 'zip'));
        } else if (folder !== undefined && !withModules.has(folder)) {
          const hiddenModule = await peekInto(entry);
          if (hiddenModule) withModules.add(folder);
          all.push({ path, inputs: [], hiddenModule });
        }
      }
    } catch (error) {
      // A packed tar has one checksum, at its end. Unless it is merely cut off, the damage may lie in any of its files.
      const isSoundSoFar = format === 'zip' || archive.depth === 0 || errorCode(error) === 'Z_BUF_ERROR';
      const last = all.at(-1);
      if (error instanceof Mib2yangError || !isSoundSoFar || !last) throw error;
      const rest = unreadable(archive.name, `the archive cannot be read beyond ${last.path}: ${faultOf(error)}`);
      return [...inputsAmong(archive.name, all, hidden), rest];
    }
    return inputsAmong(archive.name, all, hidden);
  }

  private async unpackEntry(
    archive: Unread,
    { path, size, chunks }: ArchiveEntry,
    hasChecksum: boolean,
  ): Promise<Unpacked> {
    const file = { name: `${archive.name}/${path}`, incidental: true, depth: archive.depth + 1, size, hasChecksum };
    try {
      return { path, inputs: await this.unpackFile(file, chunks) };
    } catch (error) {
      if (error instanceof Mib2yangError || !hasChecksum) throw error;
      const fault = faultOf(error);
      return { path, fault, inputs: [unreadable(file.name, `this file cannot be unpacked: ${fault}`)] };
    }
  }

  /** A size that the archive states is checked before the rest is inflated. */
  private async keep({ name, size = 0 }: Unread, chunks: Chunks, checkSize?: (size: number) => void): Promise<Buffer> {
    if (this.keptBytes + size > this.limits.maxArchiveSize) throw this.tooLarge(name);
    checkSize?.(size);
    const kept: Buffer[] = [];
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      // Counted at once, so that files which fail at their end use up the limit too.
      this.keptBytes += chunk.length;
      if (this.keptBytes > this.limits.maxArchiveSize) throw this.tooLarge(name);
      checkSize?.(length);
      kept.push(chunk);
    }
    return Buffer.concat(kept);
  }

  private meterFor(archive: string): Meter {
    const { maxArchiveFiles, maxArchiveSize } = this.limits;
    return {
      entries: (count) => {
        this.files += count;
        if (this.files <= maxArchiveFiles) return;
        throw overLimit(`${archive} holds more than ${maxArchiveFiles} files`, 'max-archive-files');
      },
      streamed: (count) => {
        this.streamedBytes += count;
        if (this.streamedBytes > maxArchiveSize + MAX_SKIPPED) throw this.tooLarge(archive);
      },
    };
  }

  private tooLarge(name: string): Mib2yangError {
    return overLimit(
      `with ${name}, the archives unpack to more than ${this.limits.maxArchiveSize} bytes`,
      'max-archive-size',
    );
  }
}

const markedAsBesideMibs = ({ name, language }: Input): Input => ({
  name,
  incidental: true,
  otherKind: `${language} that lies beside MIBs`,
});

/** Replaces each archive among the inputs by its files. Text on disk stays there. */
export async function unpackArchives(
  inputs: readonly Input[],
  limits: InputLimits,
  unpacker = new Unpacker(limits),
): Promise<Input[]> {
  async function unpackAll(some: readonly Input[]): Promise<Input[]> {
    const unpacked: Input[] = [];
    for (const input of some) {
      const { folders = [input.incidental ? '' : input.name] } = input;
      for (const file of await unpacker.unpackInput(input)) unpacked.push({ ...file, folders });
    }
    return unpacked;
  }
  const files = await unpackAll(inputs.filter(({ hasLiftedEnding }) => !hasLiftedEnding));
  const unread = inputs.filter(({ hasLiftedEnding }) => hasLiftedEnding);
  const passedOver = liftedBesideMibs([...files, ...unread], declaresMib);
  return [
    ...files.map((file) => (passedOver.has(file) ? markedAsBesideMibs(file) : file)),
    ...(await unpackAll(unread.filter((file) => !passedOver.has(file)))),
  ];
}
