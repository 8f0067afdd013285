/** The folders that the environment and the system add to the search path. */
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export interface SearchFolders {
  /** From `path`. An isolated run searches no others. */
  readonly given: readonly string[];
  /** From SMIPATH and MIBDIRS; searched before the module cache. */
  readonly environment: readonly string[];
  /** Searched after the module cache. */
  readonly system: readonly string[];
}

const SYSTEM_FOLDERS = [
  '/usr/share/snmp/mibs',
  '/usr/share/mibs',
  '/var/lib/mibs',
  '/usr/local/share/snmp/mibs',
  '/usr/local/share/mibs',
];

/** A process has none if HOME is unset and its user has no account, as in many containers. */
function homeFolder(): string | undefined {
  try {
    return homedir() || undefined;
  } catch {
    return undefined;
  }
}

/** Where each system keeps a user's data, and what programs can make again. */
const USER_FOLDERS = {
  data: { variable: 'XDG_DATA_HOME', onMac: 'Library/Application Support', elsewhere: '.local/share' },
  cache: { variable: 'XDG_CACHE_HOME', onMac: 'Library/Caches', elsewhere: '.cache' },
};

/** Our folder among the user's. A process without a home has none. */
export function userFolder(kind: keyof typeof USER_FOLDERS, env: NodeJS.ProcessEnv): string | undefined {
  const { variable, onMac, elsewhere } = USER_FOLDERS[kind];
  const home = homeFolder();
  const inHome = home && join(home, process.platform === 'darwin' ? onMac : elsewhere);
  const folder = env[variable] || (process.platform === 'win32' && env.LOCALAPPDATA) || inHome;
  return folder ? join(folder, 'mib2yang') : undefined;
}

export function defaultIndexDir(env: NodeJS.ProcessEnv): string | undefined {
  const folder = userFolder('cache', env);
  return folder && join(folder, 'paths');
}

/**
 * As in libsmi, SMIPATH replaces the system's folders, unless it ends with the separator (it goes before them)
 * or starts with it (after them). Net-SNMP's MIBDIRS may start with a sign, which changes nothing here.
 */
export function searchFolders(given: readonly string[], env: NodeJS.ProcessEnv): SearchFolders {
  const split = (list = ''): string[] => list.split(delimiter).filter(Boolean);
  const { SMIPATH = '', MIBDIRS } = env;
  const home = homeFolder();
  const standard = home ? [join(home, '.snmp', 'mibs'), ...SYSTEM_FOLDERS] : SYSTEM_FOLDERS;
  const appended = SMIPATH.startsWith(delimiter);
  const keepsSystem = SMIPATH === '' || appended || SMIPATH.endsWith(delimiter);
  return {
    given,
    environment: [...(appended ? [] : split(SMIPATH)), ...split(MIBDIRS?.replace(/^[+-]/, ''))],
    system: [...(keepsSystem ? standard : []), ...(appended ? split(SMIPATH) : [])],
  };
}
