/** The source for one entry of the search path. A module is found by the name it declares, whatever its file is called. */
import { FileSource } from '../file-source.js';
import { readHead, statIfThere } from '../files/files.js';
import { HEAD_LENGTH, kindOfFile } from '../files/first-bytes.js';
import type { ModuleSource } from '../module-source.js';
import { type ArchiveSettings, archiveListing } from './archive.js';
import { type FolderSettings, folderListing } from './folder.js';

/** One that cannot be read is left to `folderListing`, which reports that. */
export function isArchive(path: string): boolean {
  try {
    return statIfThere(path)?.isFile() === true && kindOfFile(path, readHead(path, HEAD_LENGTH)).kind === 'archive';
  } catch {
    return false;
  }
}

export function searchPathSource(path: string, settings: FolderSettings & ArchiveSettings): ModuleSource {
  if (!isArchive(path)) return new FileSource(folderListing(path, settings));
  // An archive is unpacked into memory, once, on first need.
  let source: Promise<FileSource> | undefined;
  const unpacked = () => (source ??= archiveListing(path, settings).then((listing) => new FileSource(listing)));
  return {
    moduleNames: async () => (await unpacked()).moduleNames(),
    filesOf: async (name, revision, note) => (await unpacked()).filesOf(name, revision, note),
    indexPlace: async (variant) => (await unpacked()).indexPlace(variant),
  };
}
