import { userFolder } from '../search-path/search-folders.js';
import { FolderStore } from './folder-store.js';
import type { Store } from './store.js';

export const isPostgresUrl = (location: string): boolean => /^postgres(?:ql)?:\/\//.test(location);

export const defaultStore = (env: NodeJS.ProcessEnv): string | undefined => userFolder('data', env);

export async function openStore(location: string): Promise<Store> {
  return isPostgresUrl(location)
    ? new (await import('./postgres-store.js')).PostgresStore(location)
    : new FolderStore(location);
}
