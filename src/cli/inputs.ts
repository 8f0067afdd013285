/** Finds out what each argument is: a file, a folder, an archive, a module's name or standard input. */

import { createReadStream, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Limits } from '../jobs/options/table.js';
import { diskPath, filesUnder, statIfThere } from '../modules/files/files.js';
import { HEAD_LENGTH, kindOfFile } from '../modules/files/first-bytes.js';
import { hiddenFolderMessage } from '../modules/files/hidden-folders.js';
import { withHead } from '../modules/inputs/archives/chunks.js';
import { unpackArchives } from '../modules/inputs/archives/unpack.js';
import { isMib } from '../modules/inputs/beside-mibs.js';
import { checkInputSize, type Input } from '../modules/inputs/inputs.js';
import { type ModuleReference, parseModuleReference } from '../modules/module-source.js';
import { Mib2yangError, overLimit } from '../translator/diagnostics/failure.js';

export interface Arguments {
  readonly inputs: Input[];
  readonly named: ModuleReference[];
  /** The absolute path of every file that is read. */
  readonly paths: string[];
}

const FILE_ENDING = /\.(?:mib|my|txt|smi\w*|asn1?|zip|t?gz|tar|yang|yin)$/i;
/** Output and documentation that a folder of MIBs often holds too. */
const NEVER_A_MIB = /\.(?:json|md|tree|identifiers|imports|types|csv|svg|dic|oid-tree|compliances|metrics)$/i;
/** Output too, unless the folder holds no MIB. */
const LIFTED = /\.(?:yang|yin|sming)$/i;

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

/** The folders `leftOut` are no part of other folders, so that one run's output is not the next one's input. */
export async function readArguments(
  words: readonly string[],
  limits: Limits,
  leftOut: readonly string[] = [],
): Promise<Arguments> {
  const found: Input[] = [];
  const named: ModuleReference[] = [];
  const paths = new Set<string>();
  const liftedFiles = new Map<string, string[]>();
  const addFile = (name: string, size: number, folder?: string): void => {
    const path = resolve(name);
    if (paths.has(path)) return;
    paths.add(path);
    found.push({ name, size, incidental: folder !== undefined, ...(folder !== undefined && { folder }) });
  };
  const addFolder = (folder: string, files: readonly string[]): void => {
    for (const file of files) addFile(file, statSync(diskPath(file)).size, folder);
  };
  const onHidden = (name: string, module: string): void => {
    if (words.some((word) => `${resolve(word)}${sep}`.startsWith(`${resolve(name)}${sep}`))) return;
    const passedOver = hiddenFolderMessage(module, 'name it as an input of its own');
    found.push({ name, incidental: true, content: '', passedOver });
  };
  for (const word of new Set(words)) {
    const stats = word === '-' ? undefined : statIfThere(word);
    const reference = FILE_ENDING.test(word) ? undefined : parseModuleReference(word);
    if (word === '-') {
      found.push(await readStream('stdin', process.stdin, limits));
    } else if (stats?.isDirectory()) {
      const skipped = leftOut.filter((folder) => resolve(folder) !== resolve(word));
      const files = filesUnder(word, { except: skipped, onHidden }).filter((file) => !NEVER_A_MIB.test(file));
      if (files.length === 0) found.push({ name: word, incidental: true, content: '' });
      addFolder(
        word,
        files.filter((file) => !LIFTED.test(file)),
      );
      liftedFiles.set(
        word,
        files.filter((file) => LIFTED.test(file)),
      );
    } else if (stats?.isFile()) {
      addFile(word, stats.size);
    } else if (stats) {
      found.push(await readStream(word, createReadStream(word), limits));
    } else if (reference) {
      named.push(reference);
    } else {
      throw new Mib2yangError('usage', `${word}: no such file or folder`);
    }
  }
  const inputs = await unpackArchives(found.splice(0), limits);
  for (const [folder, files] of liftedFiles) {
    const isInside = ({ name }: Input): boolean => resolve(name).startsWith(join(resolve(folder), sep));
    if (files.length > 0 && !inputs.some((input) => isInside(input) && isMib(input))) addFolder(folder, files);
  }
  return { inputs: [...inputs, ...(await unpackArchives(found, limits))], named, paths: [...paths] };
}
