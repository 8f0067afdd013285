import { Mib2yangError } from '../diagnostics/failure.js';
import { DEFAULT_FETCH_URL, type FetchSettings } from '../library/fetch.js';
import { statIfThere } from '../library/files.js';
import type { LibrarySettings } from '../library/library.js';
import { proxySettings } from '../library/proxy.js';
import { searchFolders } from '../library/search-folders.js';
import { defaultStore } from '../library/stores/open-store.js';
import { ARCHIVE_ENDING } from './archives.js';
import type { ValuesOf } from './option-kinds.js';
import type { LIBRARY_SETTINGS, Limits } from './options.js';

export function fetchSettings(
  given: ValuesOf<typeof LIBRARY_SETTINGS>,
  limits: Limits,
  env?: NodeJS.ProcessEnv,
): FetchSettings {
  return {
    url: given.fetchUrl ?? DEFAULT_FETCH_URL,
    timeoutSeconds: given.fetchTimeout,
    maxSize: given.fetchMaxSize,
    maxCount: given.fetchMaxCount,
    maxNesting: limits.maxNesting,
    proxy: env && proxySettings(env),
  };
}

/**
 * With `env`, as the command has it, the user's module cache, SMIPATH, MIBDIRS, the system's folders and the proxy
 * variables count too. Without it, as in a program that uses the library, only what is given does.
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
  return {
    folders: env ? searchFolders(given.path, env) : { given: given.path, environment: [], system: [] },
    store: given.cache ? (given.store ?? (env && defaultStore(env))) : undefined,
    fetch: (given.fetch ?? given.fetchUrl) ? fetchSettings(given, limits, env) : undefined,
    maxInputSize: limits.maxInputSize,
  };
}
