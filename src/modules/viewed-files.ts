/** Puts the files that a place gives into a view, so that a later change to the place does not show. */
import { errorCode } from '../translator/diagnostics/failure.js';
import { formatModuleReference, type ModuleFile, type Note, type Place } from './module-source.js';
import type { View } from './view.js';

type FileCopy = Omit<ModuleFile, 'read'> & { readonly content: Uint8Array | string };

const FILES = 'files';

/** `id` tells the place from the others, and is the same in every worker. */
export function seenThrough(view: View, place: Place, id: number): Place {
  // A file may hold many modules, and is one object for them all.
  const copies = new Map<ModuleFile, FileCopy>();
  const files = new Map<FileCopy, ModuleFile>();
  const copyOf = (file: ModuleFile, note: Note): FileCopy | [] => {
    const { name, path, encoding, archiveDepth } = file;
    try {
      const copy = copies.get(file) ?? { name, path, encoding, archiveDepth, content: file.read() };
      copies.set(file, copy);
      return copy;
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error;
      note('file-skipped', name, 'this file is gone from the search path; start mib2yang again to search it anew');
      return [];
    }
  };
  const fileOf = (copy: FileCopy): ModuleFile => {
    const file = files.get(copy) ?? { ...copy, read: () => copy.content };
    files.set(copy, file);
    return file;
  };
  return {
    ...place,
    async viewedFilesOf(reference, note) {
      const ask = async (): Promise<FileCopy[]> =>
        (await place.source.filesOf(reference.name, reference.revision, note)).flatMap((file) => copyOf(file, note));
      return (await view.remember(FILES, `${id} ${formatModuleReference(reference)}`, ask)).map(fileOf);
    },
  };
}

/** The files and archives on the search path that modules have been taken from. */
export function pathsIn(view: View): string[] {
  return [...view.about<FileCopy[]>(FILES).values()].flat().flatMap(({ path }) => path ?? []);
}
