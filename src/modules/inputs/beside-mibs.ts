/** YANG, YIN or SMIng that lies beside MIBs is most likely their translation, so it is passed over. */

import { groupBy } from '../../translator/diagnostics/group-by.js';
import { contentOf, type Input } from './inputs.js';
import { skim } from './skim.js';

type Candidate = Pick<Input, 'folders' | 'language' | 'hasLiftedEnding'>;

const foldersOf = ({ folders = [''] }: Candidate): readonly string[] => folders;

const isLifted = ({ language, hasLiftedEnding }: Candidate): boolean => Boolean(language || hasLiftedEnding);

export function declaresMib(input: Input): boolean {
  const { declared, language } = skim(input.name, contentOf(input));
  return declared.length > 0 && !language;
}

/**
 * The files that are passed over. `isMib` is asked about the other files of their folders, up to the first MIB.
 * `mib2yang mibs mibs/yang` reads the YANG, because one of the folders that it was found in holds no MIB.
 */
export function liftedBesideMibs<File extends Candidate>(
  files: readonly File[],
  isMib: (file: File) => boolean,
): Set<File> {
  const lifted = files.filter(isLifted);
  const others = files.filter((file) => !isLifted(file));
  const finds = others.flatMap((file) => foldersOf(file).map((folder) => ({ file, folder })));
  const byFolder = groupBy(finds, ({ folder }) => folder);
  const holdsMib = (folder: string): boolean => byFolder.get(folder)?.some(({ file }) => isMib(file)) ?? false;
  const withMibs = new Set([...new Set(lifted.flatMap(foldersOf))].filter(holdsMib));
  return new Set(lifted.filter((file) => foldersOf(file).every((folder) => withMibs.has(folder))));
}
