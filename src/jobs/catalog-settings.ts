import { defaultStore } from '../modules/cache/open-store.js';
import type { CatalogSettings } from '../modules/catalog.js';
import { DEFAULT_FETCH_URL, type FetchSettings } from '../modules/downloads/fetch-source.js';
import { proxySettings } from '../modules/downloads/proxy.js';
import { checkPassword } from '../modules/downloads/url-password.js';
import { statIfThere } from '../modules/files/files.js';
import { defaultIndexDir, searchFolders } from '../modules/search-path/search-folders.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import type { ValuesOf } from './options/kinds.js';
import type { CATALOG_SETTINGS, Limits } from './options/table.js';

export function fetchSettings(
  given: ValuesOf<typeof CATALOG_SETTINGS>,
  limits: Limits,
  env?: NodeJS.ProcessEnv,
): FetchSettings {
  return {
    url: checkPassword(given.fetchUrl ?? DEFAULT_FETCH_URL, 'fetch-url'),
    indexUrl: given.fetchIndex && checkPassword(given.fetchIndex, 'fetch-index'),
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
export function catalogSettings(
  given: ValuesOf<typeof CATALOG_SETTINGS>,
  limits: Limits,
  env?: NodeJS.ProcessEnv,
): CatalogSettings {
  const absent = given.path.find((path) => !statIfThere(path));
  if (absent) throw new Mib2yangError('usage', `path: ${absent}: no such folder or archive`);
  const { maxInputSize, maxArchiveSize, maxArchiveFiles } = limits;
  return {
    folders: env ? searchFolders(given.path, env) : { given: given.path, environment: [], system: [] },
    store: given.cache ? (given.store ?? (env && defaultStore(env))) : undefined,
    indexDir: given.cache ? (given.indexDir ?? (env && defaultIndexDir(env))) : undefined,
    fetch: (given.fetch ?? given.fetchUrl) ? fetchSettings(given, limits, env) : undefined,
    limits: { maxInputSize, maxArchiveSize, maxArchiveFiles },
  };
}
