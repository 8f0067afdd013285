/** Finds out what each argument is: a file, a folder, an archive, a module's name or standard input. */
import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Mib2yangError } from '../diagnostics/failure.js';
import { diskPath, filesUnder, statIfThere } from '../library/files.js';
import { type ModuleReference, parseModuleReference } from '../library/module-source.js';
import { ARCHIVE_ENDING, isArchive, unpackArchives } from '../service/archives.js';
import { checkInputSize, type Input } from '../service/inputs.js';
import type { Limits } from '../service/options.js';

export interface Arguments {
  readonly inputs: Input[];
  readonly named: ModuleReference[];
  /** The absolute path of every file that is read. */
  readonly paths: string[];
}

const SNIFF_LENGTH = 512;
/** Among more files than this, and in folders, an archive is known by its name. */
const MOST_FILES_SNIFFED = 100;
const FILE_ENDING = /\.(?:mib|my|txt|smi\w*|asn1?|zip|t?gz|tar|yang)$/i;
/** Output and documentation that a folder of MIBs often holds too. */
const NEVER_A_MIB = /\.(?:yang|yin|json|md|tree|identifiers|imports|types)$/i;

function startsLikeArchive(path: string): boolean {
  const head = Buffer.allocUnsafe(SNIFF_LENGTH);
  const file = openSync(diskPath(path), 'r');
  try {
    return isArchive(head.subarray(0, readSync(file, head, 0, SNIFF_LENGTH, 0)));
  } finally {
    closeSync(file);
  }
}

async function readStream(name: string, stream: AsyncIterable<Buffer>, limits: Limits): Promise<Input> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkInputSize(name, size, limits);
    chunks.push(chunk);
  }
  return { name, content: Buffer.concat(chunks) };
}

/** `outDir` is left out of folders, so that one run's output is not the next one's input. */
export async function readArguments(words: readonly string[], limits: Limits, outDir?: string): Promise<Arguments> {
  const found: Input[] = [];
  const named: ModuleReference[] = [];
  const paths = new Set<string>();
  const sniffAll = words.length <= MOST_FILES_SNIFFED;
  const addFile = (name: string, size: number, incidental: boolean): void => {
    const path = resolve(name);
    if (paths.has(path)) return;
    paths.add(path);
    checkInputSize(name, size, limits);
    found.push(
      (ARCHIVE_ENDING.test(name) || (sniffAll && !incidental)) && startsLikeArchive(name)
        ? { name, incidental, content: readFileSync(diskPath(name)) }
        : { name, incidental, size },
    );
  };
  for (const word of new Set(words)) {
    const stats = word === '-' ? undefined : statIfThere(word);
    const reference = FILE_ENDING.test(word) ? undefined : parseModuleReference(word);
    if (word === '-') {
      found.push(await readStream('stdin', process.stdin, limits));
    } else if (stats?.isDirectory()) {
      const skipped = outDir && resolve(outDir) !== resolve(word) ? outDir : undefined;
      const files = filesUnder(word, { except: skipped }).filter((file) => !NEVER_A_MIB.test(file));
      if (files.length === 0) found.push({ name: word, incidental: true, content: '' });
      for (const file of files) addFile(file, statSync(diskPath(file)).size, true);
    } else if (stats?.isFile()) {
      addFile(word, stats.size, false);
    } else if (stats) {
      found.push(await readStream(word, createReadStream(word), limits));
    } else if (reference) {
      named.push(reference);
    } else {
      throw new Mib2yangError('usage', `${word}: no such file or folder`);
    }
  }
  return { inputs: await unpackArchives(found, limits), named, paths: [...paths] };
}
