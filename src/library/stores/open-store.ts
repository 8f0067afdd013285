import { homedir } from 'node:os';
import { join } from 'node:path';
import { FolderStore } from './folder-store.js';
import type { Store } from './store.js';

export const isPostgresUrl = (location: string): boolean => /^postgres(?:ql)?:\/\//.test(location);

/** A folder in the place where this system keeps a user's data. */
export function defaultStore(env: NodeJS.ProcessEnv): string {
  const usual =
    process.platform === 'darwin'
      ? join(homedir(), 'Library', 'Application Support')
      : join(homedir(), '.local', 'share');
  return join(env.XDG_DATA_HOME || (process.platform === 'win32' && env.LOCALAPPDATA) || usual, 'mib2yang');
}

export async function openStore(location: string): Promise<Store> {
  return isPostgresUrl(location)
    ? new (await import('./postgres-store.js')).PostgresStore(location)
    : new FolderStore(location);
}
