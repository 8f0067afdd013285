/** One download over HTTP: its credentials, proxy, redirects and limits. */
import { errorCode, messageOf } from '../../translator/diagnostics/failure.js';
import type { ProxySettings } from './proxy.js';

export interface DownloadSettings {
  readonly timeoutSeconds: number;
  readonly maxSize: number;
  readonly proxy?: ProxySettings | undefined;
}

const MAX_REDIRECTS = 5;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

interface Reply {
  readonly ok: boolean;
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  readonly body: (AsyncIterable<Uint8Array> & { cancel(): Promise<void> }) | null;
}

interface Client {
  get(address: URL, headers: Record<string, string>): Promise<Reply>;
  close(): Promise<void>;
}

async function openClient({ proxy, timeoutSeconds }: DownloadSettings): Promise<Client> {
  const common = { redirect: 'manual', signal: AbortSignal.timeout(timeoutSeconds * 1000) } as const;
  if (!proxy) return { get: (address, headers) => fetch(address, { ...common, headers }), close: async () => {} };
  const undici = await import('undici');
  // Many proxies allow a tunnel only to port 443, so plain HTTP goes without one.
  const dispatcher = new undici.EnvHttpProxyAgent({ ...proxy, proxyTunnel: false });
  return {
    get: (address, headers) => undici.fetch(address, { ...common, headers, dispatcher }),
    close: () => dispatcher.destroy(),
  };
}

/** fetch refuses a password in the address, and would quote it in its error. */
function withoutCredentials(address: URL): URL {
  const bare = new URL(address);
  bare.username = '';
  bare.password = '';
  return bare;
}

function authorizationOf({ username, password }: URL): Record<string, string> {
  if (!username) return {};
  return { authorization: `Basic ${Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')}` };
}

function redirectTarget(from: URL, location: string): URL {
  const target = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (target?.protocol !== 'https:' && target?.protocol !== 'http:')
    throw new Error('the server redirects to something other than an http or https URL');
  if (from.protocol === 'https:' && target.protocol === 'http:')
    throw new Error('the server redirects from https to http, which is not followed');
  return target;
}

async function followRedirects(client: Client, first: URL): Promise<Reply> {
  let address = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const headers = address.origin === first.origin ? authorizationOf(first) : {};
    const reply = await client.get(withoutCredentials(address), headers);
    const location = REDIRECT_STATUSES.includes(reply.status) && reply.headers.get('location');
    if (!location) return reply;
    await reply.body?.cancel();
    address = redirectTarget(address, location);
  }
  throw new Error(`the server redirects more than ${MAX_REDIRECTS} times`);
}

async function contentOf(reply: Reply, maxSize: number): Promise<Uint8Array | undefined> {
  if (!reply.ok || !reply.body) {
    await reply.body?.cancel();
    if (reply.status === 404) return undefined;
    throw new Error(`the server answered ${reply.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of reply.body) {
    size += chunk.length;
    if (size > maxSize) throw new Error(`it is larger than ${maxSize} bytes, the limit that fetch-max-size sets`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The failures that come only after a wait: no connection, no route, no answer from the name server. */
const SLOW_FAILURES = ['UND_ERR_CONNECT_TIMEOUT', 'ETIMEDOUT', 'EHOSTUNREACH', 'EAI_AGAIN'];

export function isTimeout(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === 'TimeoutError' || SLOW_FAILURES.includes(errorCode(error) ?? '') || isTimeout(error.cause);
}

/** fetch says only "fetch failed", and keeps the reason in a chain of causes. */
function reasonFor(error: unknown, timeoutSeconds: number): string {
  if (!(error instanceof Error)) return messageOf(error);
  if (error.name === 'TimeoutError') return `no reply in ${timeoutSeconds} s, the limit that fetch-timeout sets`;
  return error.cause ? reasonFor(error.cause, timeoutSeconds) : messageOf(error);
}

/** Undefined if the server does not have it. The message of an error is a reason that can be shown. */
export async function download(address: URL, settings: DownloadSettings): Promise<Uint8Array | undefined> {
  const client = await openClient(settings);
  try {
    return await contentOf(await followRedirects(client, address), settings.maxSize);
  } catch (error) {
    throw new Error(reasonFor(error, settings.timeoutSeconds), { cause: error });
  } finally {
    await client.close();
  }
}
