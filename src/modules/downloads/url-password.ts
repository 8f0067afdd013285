import { Mib2yangError } from '../../translator/diagnostics/failure.js';

/** A % that starts no escape would fail each download with "URI malformed". The URL is not quoted, as it is secret. */
export function checkPassword(url: string, setting: string): string {
  const { username, password } = new URL(url);
  try {
    decodeURIComponent(`${username}:${password}`);
  } catch {
    throw new Mib2yangError('usage', `${setting}: the user or password in the URL has a bare %; write it as %25`);
  }
  return url;
}
