/** The page's calls to the public API. Addresses are relative, so that the service can be mounted anywhere. */
import type { Report } from '../pipeline/report.js';
import { ask } from './dom.js';

export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: Partial<Report> & { readonly detail?: string },
  ) {
    super(problem.detail ?? `The service answered ${status}.`);
  }
}

let token: string | undefined;

/** Asks for the token when the service wants one. It is kept in memory only. */
export async function call(path: string, init: RequestInit = {}, accept = 'application/json'): Promise<Response> {
  const headers = { Accept: accept, ...(token && { Authorization: `Bearer ${token}` }) };
  const reply = await fetch(`v1/${path}`, { ...init, headers }).catch((error) => {
    throw error instanceof TypeError ? new Error('The service cannot be reached.') : error;
  });
  if (reply.ok) return reply;
  if (reply.status === 401) {
    const given = await ask(
      token ? 'That token is wrong. Try another.' : 'This needs the token of the service.',
      'Continue',
      true,
    );
    token = given?.replace(/[^!-~]/g, '');
    if (token) return call(path, init, accept);
  }
  throw new ApiError(reply.status, await reply.json().catch(() => ({})));
}

export function formOf(files: readonly File[]): FormData {
  const form = new FormData();
  for (const file of files) form.append('file', file);
  return form;
}

const shellWord = (text: string): string => (/^[\w@=./:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

/** Does from a shell what the page does, given the files under these names. */
export function curlCommand(files: readonly File[], query: URLSearchParams, output: string): string {
  const fields = files.flatMap(({ name }) => [
    '-F',
    /^[\w.-]+$/.test(name) ? `f=@${name}` : `f=@"${name.replace(/["\\]/g, '\\$&')}"`,
  ]);
  const url = new URL(`v1/translate?${query}`, location.href).href.replace(/\?$/, '');
  const words = ['curl', '--fail-with-body', ...fields, url, '-o', output].map(shellWord);
  return [...words, ...(token ? ['-H "Authorization: Bearer $MIB2YANG_TOKEN"'] : [])].join(' ');
}
