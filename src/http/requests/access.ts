/** Who may read and who may write. */
import { createHash, timingSafeEqual } from 'node:crypto';
import type { Request } from 'express';
import type { AppSettings } from '../app-settings.js';
import { Refusal } from '../replies/problems.js';

const isLoopback = (address: string): boolean =>
  /^(?:localhost|(?:::ffff:)?127(?:\.\d+){3}|::1|\[::1\])$/i.test(address);
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function requireToken(request: Request, token: string): void {
  const given = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (given !== undefined && timingSafeEqual(digest(given), digest(token))) return;
  const detail =
    given === undefined ? "this needs the service's token, as 'Authorization: Bearer TOKEN'" : 'the token is wrong';
  throw new Refusal(401, detail, { 'WWW-Authenticate': 'Bearer' });
}

export function authoriseRead(request: Request, { token, private: isPrivate }: AppSettings): void {
  if (isPrivate && token) requireToken(request, token);
}

/** A browser lets any page send a POST, but tells where it comes from. */
function isFromOtherSite({ headers }: Request): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined && site !== 'same-origin' && site !== 'none') return true;
  return headers.origin !== undefined && headers.origin.replace(/^https?:\/\//, '') !== headers.host;
}

const PROXY_HEADER = /^(?:forwarded|via|x-forwarded-.+|x-real-ip)$/;

/** By default nginx adds no header, but it speaks HTTP/1.0. Other proxies cannot be told from a local client. */
const showsProxy = ({ headers, httpVersion }: Request): boolean =>
  httpVersion === '1.0' || Object.keys(headers).some((name) => PROXY_HEADER.test(name));

const TOKEN_ADVICE = 'start the service with --token (MIB2YANG_TOKEN) and send that as a bearer token';

export function authoriseWrite(request: Request, { token, host }: AppSettings): void {
  if (token) {
    requireToken(request, token);
    return;
  }
  if (isFromOtherSite(request))
    throw new Refusal(
      403,
      `without a token, a web page from another origin may not write to the module cache; ${TOKEN_ADVICE}`,
    );
  if (showsProxy(request))
    throw new Refusal(403, `without a token, no write is taken through a proxy or by HTTP/1.0; ${TOKEN_ADVICE}`);
  const { headers, socket } = request;
  // A page may make its own host name resolve to this machine. The Host header shows that.
  const addresses = [
    host ?? 'localhost',
    socket.localAddress ?? 'localhost',
    (headers.host ?? '').replace(/:\d+$/, ''),
  ];
  if (!addresses.every(isLoopback))
    throw new Refusal(403, `without a token, only a service on loopback takes writes; ${TOKEN_ADVICE}`);
}
