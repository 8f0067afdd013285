import { join } from 'node:path';
import { homeFolder } from '../sources/search-folders.js';
import { FolderStore } from './folder-store.js';
import type { Store } from './store.js';

export const isPostgresUrl = (location: string): boolean => /^postgres(?:ql)?:\/\//.test(location);

function dataFolder(env: NodeJS.ProcessEnv): string | undefined {
  if (env.XDG_DATA_HOME) return env.XDG_DATA_HOME;
  if (process.platform === 'win32' && env.LOCALAPPDATA) return env.LOCALAPPDATA;
  const home = homeFolder();
  const inHome = process.platform === 'darwin' ? ['Library', 'Application Support'] : ['.local', 'share'];
  return home && join(home, ...inHome);
}

/** A folder in the place where this system keeps a user's data. A process without such a place has no module cache. */
export function defaultStore(env: NodeJS.ProcessEnv): string | undefined {
  const folder = dataFolder(env);
  return folder && join(folder, 'mib2yang');
}

export async function openStore(location: string): Promise<Store> {
  return isPostgresUrl(location)
    ? new (await import('./postgres-store.js')).PostgresStore(location)
    : new FolderStore(location);
}
