import { choice, count, flag, MIB, type Option, size, text, type ValuesOf } from '../options/kinds.js';
import type { Limits, TranslationOptions } from '../options/table.js';
import type { CatalogSettings } from '../sources/catalog.js';

export const LISTENING_SETTINGS = {
  host: { ...text('address to listen on (default: 127.0.0.1)', 'address'), fallback: '127.0.0.1' } as Option<string>,
  port: count('port to listen on; 0 takes a free one', 8080, 0, 65535),
  logLevel: choice('least level of what is logged', ['info', 'warn', 'error', 'silent']),
};

export const SERVICE_SETTINGS = {
  token: text('bearer token that writes to the module cache need', 'token', {
    expected: 'visible ASCII without spaces',
    accepts: (value) => /^[!-~]+$/.test(value),
  }),
  private: flag('ask for the token on all of /v1'),
  workers: count('translating processes; 0 means one a core', 0, 0, 256),
  workerMemory: size('largest heap of a worker', 2048 * MIB),
  cacheMemory: size('memory for parsed modules and finished translations', 256 * MIB),
  requestTimeout: count('seconds for one request', 120, 1, 86_400),
  maxQueue: count('most requests waiting for a worker', 256, 0),
};

export interface AppSettings extends ValuesOf<typeof SERVICE_SETTINGS> {
  /** The address that is listened on, if it is known. */
  readonly host: string | undefined;
  readonly logLevel: ValuesOf<typeof LISTENING_SETTINGS>['logLevel'];
  readonly limits: Limits;
  readonly catalog: CatalogSettings;
  /** For options that a request leaves out. */
  readonly defaults: TranslationOptions;
}
