import { Mib2yangError } from '../diagnostics/failure.js';
import { DEFAULT_FETCH_URL } from '../library/fetch.js';
import { statIfThere } from '../library/files.js';
import type { LibrarySettings } from '../library/library.js';
import { searchFolders } from '../library/search-folders.js';
import { defaultStore } from '../library/stores/open-store.js';
import { ARCHIVE_ENDING } from './archives.js';
import type { ValuesOf } from './option-kinds.js';
import type { LIBRARY_SETTINGS, Limits } from './options.js';

/**
 * With `env`, as the command has it, the user's module cache, SMIPATH, MIBDIRS and the system's folders count too.
 * Without it, as in a program that uses the library, only what is given does.
 */
export function librarySettings(
  given: ValuesOf<typeof LIBRARY_SETTINGS>,
  limits: Limits,
  env?: NodeJS.ProcessEnv,
): LibrarySettings {
  const absent = given.path.find((path) => !statIfThere(path));
  if (absent) throw new Mib2yangError('usage', `path: ${absent}: no such folder`);
  const archive = given.path.find((path) => ARCHIVE_ENDING.test(path) && statIfThere(path)?.isFile());
  if (archive)
    throw new Mib2yangError('usage', `path: ${archive}: an archive is not searched; unpack it, or give it as an input`);
  const { fetchUrl, fetchTimeout: timeoutSeconds, fetchMaxSize: maxSize, fetchMaxCount: maxCount } = given;
  return {
    folders: env ? searchFolders(given.path, env) : { given: given.path, environment: [], system: [] },
    store: given.cache ? (given.store ?? (env && defaultStore(env))) : undefined,
    fetch:
      (given.fetch ?? fetchUrl)
        ? { url: fetchUrl ?? DEFAULT_FETCH_URL, timeoutSeconds, maxSize, maxCount, maxNesting: limits.maxNesting }
        : undefined,
    maxInputSize: limits.maxInputSize,
  };
}
