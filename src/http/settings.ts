/** The settings of the service. The library's types lead here, so this file names no type of Node or Express. */
import { choice, count, flag, type GivenOf, list, MIB, size, text, withFallback } from '../jobs/options/kinds.js';
import { LIBRARY_OPTIONS } from '../jobs/options/table.js';

export const LISTENING_SETTINGS = {
  host: withFallback(text('address to listen on (default: 127.0.0.1)', 'address'), '127.0.0.1'),
  port: count('port to listen on; 0 takes a free one', 8080, 0, 65535),
  logLevel: choice('least level of what is logged', ['info', 'warn', 'error', 'silent']),
};

export const USUAL_BUFFERED_SIZE = 192 * MIB;

export const SERVICE_SETTINGS = {
  token: text('bearer token that writes to the module cache need', 'token', {
    expected: 'visible ASCII without spaces',
    accepts: (value) => /^[!-~]+$/.test(value),
  }),
  private: flag('ask for the token on all of /v1'),
  corsOrigin: list('origin whose web pages may call the API', 'origin', {
    expected: 'an origin as a browser sends it, such as https://tools.example.org, with no slash at the end',
    accepts: (value) => URL.canParse(value) && new URL(value).origin === value && !value.includes('*'),
  }),
  allowFetch: flag('let those who may write have modules downloaded into the cache, by `POST /v1/fetch`'),
  workers: count('translating processes; 0 means one for each core', 0, 0, 256),
  workerMemory: size('largest heap of a worker', 2048 * MIB),
  cacheMemory: size('memory for parsed modules and finished translations', 256 * MIB),
  requestTimeout: count('seconds for one request', 120, 1, 86_400),
  maxQueue: count('most requests waiting for a worker', 256, 0),
  maxBufferedSize: withFallback(
    size('memory for the bodies and replies of all requests (default: 192 MiB, or max-input-size if that is more)', 0),
    undefined,
  ),
  maxReplySize: size('largest output of one request, before it is packed', 256 * MIB),
  stallTimeout: count(
    'seconds for which a client may send nothing of its body, or read nothing of its reply',
    20,
    1,
    86_400,
  ),
};

/** What `createApp` takes. */
export const APP_OPTIONS = { ...SERVICE_SETTINGS, logLevel: LISTENING_SETTINGS.logLevel, ...LIBRARY_OPTIONS };

/** The timeouts are in seconds, and `logLevel` is `silent` by default. */
export interface AppOptions extends GivenOf<typeof APP_OPTIONS> {}

/** An Express application: give it to `app.use` or to `http.createServer`. */
export interface App {
  (request: object, response: object, next?: (error?: unknown) => void): void;
  /** Stops its workers and closes the store. */
  close(): Promise<void>;
}
