/** The page's calls to the public API. Addresses are relative, so that the service can be mounted anywhere. */
import type { Report } from '../jobs/reports/report.js';
import { ask } from './state/notices.js';

export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: Partial<Report> & { readonly detail?: string; readonly reason?: string },
  ) {
    // The detail may end in advice for the API's clients. Each tab words its own.
    super(problem.reason ?? problem.detail ?? `The service answered ${status}.`);
  }
}

/** False if asking again would get the same answer. */
export const mayPass = (error: unknown): boolean =>
  !(error instanceof ApiError) || [401, 429].includes(error.status) || error.status >= 500;

let token: string | undefined;
let hasDeclined = false;

async function askForToken(): Promise<void> {
  const text = token ? 'That token is wrong. Try another.' : 'This needs the token of the service.';
  token = (await ask(text, 'Continue', true))?.replace(/[^!-~]/g, '');
  hasDeclined = !token;
}

/** Asks for the token when the service wants one. It is kept in memory only. */
export async function call(path: string, init: RequestInit = {}, accept = 'application/json'): Promise<Response> {
  const sent = token;
  const headers = { ...init.headers, Accept: accept, ...(token && { Authorization: `Bearer ${token}` }) };
  const reply = await fetch(`v1/${path}`, { ...init, headers }).catch((error) => {
    throw error instanceof TypeError ? new Error('The service cannot be reached.') : error;
  });
  if (reply.ok) return reply;
  if (reply.status === 401) {
    // A request with a signal is the page's own idea, and must not interrupt a user who has said no.
    if (token === sent && !(hasDeclined && init.signal)) await askForToken();
    if (token) return call(path, init, accept);
  }
  throw new ApiError(reply.status, await reply.json().catch(() => ({})));
}

/** A 422 carries a report too, and the page shows that like any other. */
export async function reportFrom<Result>(path: string, init: RequestInit): Promise<Result> {
  try {
    return await (await call(path, init)).json();
  } catch (error) {
    if (error instanceof ApiError && error.status === 422) return error.problem as Result;
    throw error;
  }
}

export const getJson = async <Result>(path: string, signal?: AbortSignal): Promise<Result> =>
  (await call(path, { signal })).json();

/** Fails if the service is down. A private one makes the page ask for the token. */
export const greet = (): Promise<Abilities> => getJson('service');

export const modulePath = (reference: string): string => `modules/${encodeURIComponent(reference)}`;

export async function storedBytes(reference: string, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await call(`${modulePath(reference)}?format=mib`, { signal })).arrayBuffer());
}

/** A POST of a form, with the files of each field. */
export function posting(fields: Readonly<Record<string, readonly File[]>>, signal?: AbortSignal): RequestInit {
  const body = new FormData();
  for (const [field, files] of Object.entries(fields)) for (const file of files) body.append(field, file);
  return { method: 'POST', body, signal };
}

/** A form escapes these characters in a file's name (HTML, "multipart/form-data encoding algorithm"). */
export const sentName = ({ name }: Pick<File, 'name'>): string => name.replace(/["\r\n]/g, encodeURIComponent);

/** Leaves out what is false or undefined. */
export const queryOf = (options: Readonly<Record<string, string | boolean | undefined>>): URLSearchParams =>
  new URLSearchParams(Object.entries(options).flatMap(([name, value]) => (value ? [[name, `${value}`]] : [])));

export interface Abilities {
  readonly hasCache: boolean;
  readonly canFetch: boolean;
}

const shellWord = (text: string): string => (/^[\w@=./:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

const curlWord = (name: string): string => (/^[\w.-]+$/.test(name) ? name : `"${name.replace(/["\\]/g, '\\$&')}"`);

/** A file of a form, and where curl finds it. */
export interface CurlPart {
  readonly field: string;
  readonly name: string;
  readonly path: string;
}

/** Does from a shell what the page does. */
export function curlCommand(parts: readonly CurlPart[], query: URLSearchParams, output: string): string {
  // By itself, curl sends a name without its folders.
  const fields = parts.flatMap(({ field, name, path }) => [
    '-F',
    `${field}=@${curlWord(path)}${name.includes('/') ? `;filename=${curlWord(name)}` : ''}`,
  ]);
  const url = new URL(`v1/translate?${query}`, location.href).href.replace(/\?$/, '');
  const words = ['curl', '--fail-with-body', ...fields, '-H', 'Accept: application/zip', url, '-o', output].map(
    shellWord,
  );
  return [...words, ...(token ? ['-H "Authorization: Bearer $MIB2YANG_TOKEN"'] : [])].join(' ');
}
