/** Lists the files of an archive on the search path. */
import { basename } from 'node:path';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import type { FileListing, SkippedFile } from '../file-source.js';
import { sha256 } from '../files/digest.js';
import type { Unpacker } from '../inputs/archives/unpack.js';
import { declaresMib, liftedBesideMibs } from '../inputs/beside-mibs.js';
import { asModuleFile, contentOf, type Input } from '../inputs/inputs.js';
import { skim } from '../inputs/skim.js';
import type { FileListCache } from './file-list-cache.js';

export interface ArchiveSettings {
  readonly unpacker: Unpacker;
  /** The user asked for this very archive, so a run must not go on as if it were empty. */
  readonly isRequired: boolean;
  readonly hidesPaths: boolean | undefined;
  readonly cache: FileListCache | undefined;
}

async function unpack(path: string, { unpacker, isRequired, hidesPaths }: ArchiveSettings): Promise<Input[]> {
  const name = hidesPaths ? `path:${basename(path)}` : path;
  try {
    const inputs = await unpacker.unpackFromDisk(path, name);
    const fault = inputs.length === 1 && inputs[0]?.name === name ? inputs[0].unreadable : undefined;
    if (fault) throw new Mib2yangError('usage', `${name}: ${fault}`);
    return inputs;
  } catch (error) {
    if (isRequired || !isFailure(error)) throw error;
    return [{ name, content: '', passedOver: `this archive is not searched for imports: ${error.message}` }];
  }
}

/** Vendors pack manuals with their modules, and unlike those in a folder they cannot be moved away. So they get no note. */
function noteOn({ name, unreadable, passedOver }: Input): SkippedFile[] {
  const why = unreadable ?? passedOver;
  return why ? [[name, why]] : [];
}

export async function archiveListing(path: string, settings: ArchiveSettings): Promise<FileListing> {
  const { cache } = settings;
  const all = await unpack(path, settings);
  const passedOver = liftedBesideMibs(all, declaresMib);
  const inputs = all.filter((input) => !passedOver.has(input));
  const files = inputs.map((input) => ({
    ...asModuleFile(input),
    path,
    declared: skim(input.name, contentOf(input)).declared,
  }));
  return {
    list: () => files,
    skipped: inputs.flatMap(noteOn),
    indexPlace: (variant, withModules) =>
      cache && {
        folder: cache.indexFolder(variant),
        digests: new Map(withModules.map((file) => [file, sha256(file.read())])),
      },
  };
}
