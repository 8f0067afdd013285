/** Finds out what each argument is: a file, a folder, an archive, a module's name or standard input. */

import { createReadStream, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Limits } from '../jobs/options/table.js';
import { diskPath, filesUnder, readWhole, stampOf, statIfThere } from '../modules/files/files.js';
import { HEAD_LENGTH, kindOfFile } from '../modules/files/first-bytes.js';
import { hiddenFolderMessage } from '../modules/files/hidden-folders.js';
import { withHead } from '../modules/inputs/archives/chunks.js';
import { unpackArchives } from '../modules/inputs/archives/unpack.js';
import { checkInputSize, type Input } from '../modules/inputs/inputs.js';
import { applyPatches, type PatchSettings } from '../modules/inputs/patches/patches.js';
import type { Patch } from '../modules/inputs/patches/read-patch.js';
import { type ModuleReference, parseModuleReference } from '../modules/module-source.js';
import { Mib2yangError, overLimit } from '../translator/diagnostics/failure.js';

export interface Arguments {
  readonly inputs: Input[];
  readonly named: ModuleReference[];
  /** The absolute path of every file that is read. */
  readonly paths: string[];
}

export interface Patching extends PatchSettings {
  /** Of patches, and of folders that hold them. */
  readonly paths: readonly string[];
}

const FILE_ENDING = /\.(?:mib|my|txt|smi\w*|asn1?|zip|t?gz|tar|yang|yin)$/i;
const PATCH_ENDING = /\.(?:patch|diff)$/i;
/** Output and documentation that a folder of MIBs often holds too. */
const NEVER_A_MIB = /\.(?:json|ya?ml|md|tree|identifiers|imports|types|csv|svg|dic|oid-tree|compliances|metrics)$/i;
/** Output too, unless the folder holds no MIB. */
const LIFTED = /\.(?:yang|yin|sming)$/i;

/** The module that a word stands for, if no file has that name. */
export const namesModule = (word: string): ModuleReference | undefined =>
  FILE_ENDING.test(word) ? undefined : parseModuleReference(word);

function fileOnDisk(name: string, incidental: boolean): Input {
  const stats = statSync(diskPath(name));
  return {
    name,
    incidental,
    size: stats.size,
    stamp: stampOf(stats),
    hasLiftedEnding: incidental && LIFTED.test(name),
  };
}

/** Inputs of up to this size in all are read once and held. Larger runs read a file whenever they need it. */
const MAX_HELD_BYTES = 4_000_000;

function heldIfSmall(inputs: readonly Input[]): readonly Input[] {
  const isToRead = ({ stamp, hasLiftedEnding }: Input): boolean => stamp !== undefined && !hasLiftedEnding;
  const bytes = inputs.filter(isToRead).reduce((total, { size = 0 }) => total + size, 0);
  if (bytes > MAX_HELD_BYTES) return inputs;
  return inputs.map((input) => (isToRead(input) ? { ...input, content: readWhole(input.name) } : input));
}

/** An archive that comes through a pipe has to be held whole, so its packed size counts. */
function checkPipedArchive(name: string, size: number, { maxArchiveSize }: Limits): void {
  if (size <= maxArchiveSize) return;
  throw overLimit(`${name} is larger than ${maxArchiveSize} bytes`, 'max-archive-size');
}

function readStream(name: string, stream: AsyncIterable<Buffer>, limits: Limits): Promise<Input> {
  return withHead(stream, HEAD_LENGTH, async (head, all) => {
    const { kind } = kindOfFile(name, head);
    if (kind === 'other') return { name, content: head };
    const checkSize = kind === 'archive' ? checkPipedArchive : checkInputSize;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of all) {
      size += chunk.length;
      checkSize(name, size, limits);
      chunks.push(chunk);
    }
    return { name, content: Buffer.concat(chunks) };
  });
}

async function readPatches(paths: readonly string[], limits: Limits): Promise<Patch[]> {
  const files = paths.flatMap((path) => {
    const stats = statIfThere(path);
    if (!stats) throw new Mib2yangError('usage', `${path}: no such patch or folder of patches`);
    return stats.isDirectory() ? filesUnder(path).filter((file) => PATCH_ENDING.test(file)) : path;
  });
  const patches: Patch[] = [];
  for (const name of new Map(files.map((file) => [resolve(file), file])).values()) {
    const { content = '' } = await readStream(name, createReadStream(diskPath(name)), limits);
    patches.push({ name, content });
  }
  return patches;
}

/** The folders `leftOut` are no part of other folders, so that one run's output is not the next one's input. */
export async function readArguments(
  words: readonly string[],
  limits: Limits,
  leftOut: readonly string[] = [],
  patching: Patching = { paths: [] },
): Promise<Arguments> {
  const patches = await readPatches(patching.paths, limits);
  const patchPaths = new Set(patches.map(({ name }) => resolve(name)));
  /** A file on disk has its absolute path as the key, so it is one input however many words stand for it. */
  const found = new Map<string, Input>();
  const named: ModuleReference[] = [];
  const addFile = (name: string, folder?: string): void => {
    const earlier = found.get(resolve(name));
    // To name YANG is to ask for it, even after its folder.
    const stands = earlier && (folder !== undefined || !earlier.hasLiftedEnding);
    const folders = [...(earlier?.folders ?? []), folder ?? name];
    found.set(resolve(name), { ...(stands ? earlier : fileOnDisk(name, folder !== undefined)), folders });
  };
  const onHidden = (name: string, module: string): void => {
    if (words.some((word) => `${resolve(word)}${sep}`.startsWith(`${resolve(name)}${sep}`))) return;
    const passedOver = hiddenFolderMessage(module, 'name it as an input of its own');
    found.set(name, { name, incidental: true, content: '', passedOver });
  };
  for (const word of new Set(words)) {
    const stats = word === '-' ? undefined : statIfThere(word);
    const reference = namesModule(word);
    if (word === '-') {
      found.set(word, await readStream('stdin', process.stdin, limits));
    } else if (stats?.isDirectory()) {
      const skipped = leftOut.filter((folder) => resolve(folder) !== resolve(word));
      const files = filesUnder(word, { except: skipped, onHidden }).filter(
        (file) => !NEVER_A_MIB.test(file) && !patchPaths.has(resolve(file)),
      );
      if (files.length === 0) found.set(word, { name: word, incidental: true, content: '' });
      for (const file of files) addFile(file, word);
    } else if (stats?.isFile()) {
      addFile(word);
    } else if (stats) {
      found.set(word, await readStream(word, createReadStream(word), limits));
    } else if (reference) {
      named.push(reference);
    } else {
      throw new Mib2yangError('usage', `${word}: no such file or folder`);
    }
  }
  const unpacked = await unpackArchives(heldIfSmall([...found.values()]), limits);
  const inputs = await applyPatches(unpacked, patches, { folder: process.cwd(), ...patching });
  // An earlier run's output that was left out is not read, so this run may write over it.
  const names = new Set(inputs.map(({ name }) => name));
  const read = [...found].filter(
    ([, { name, stamp, hasLiftedEnding }]) => stamp && (!hasLiftedEnding || names.has(name)),
  );
  return { inputs, named, paths: [...read.map(([path]) => path), ...patchPaths] };
}
