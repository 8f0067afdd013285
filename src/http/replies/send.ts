import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Request, Response } from 'express';
import { checkIfMatchOfRead, etagOfCompressed, isKnownToClient } from '../requests/preconditions.js';
import type { Reply } from './problems.js';

const WORTH_COMPRESSING_BYTES = 1024;

export async function send(request: Request, response: Response, reply: Reply): Promise<void> {
  checkIfMatchOfRead(request, reply);
  response.vary('Accept').vary('Accept-Encoding');
  const headers: Record<string, string | number> = { ...reply.headers, 'Cache-Control': 'no-cache' };
  let { body } = reply;
  const worthIt = body.length >= WORTH_COMPRESSING_BYTES && headers['Content-Type'] !== 'application/zip';
  const compresses = worthIt && request.headers['accept-encoding'] && request.acceptsEncodings('gzip');
  if (compresses && reply.headers.ETag) headers.ETag = etagOfCompressed(reply.headers.ETag);
  if (isKnownToClient(request, reply)) {
    response.writeHead(304, headers).end();
    return;
  }
  if (compresses) {
    reply.compressed ??= promisify(gzip)(body, { level: 1, chunkSize: Math.max(1024, body.length >> 2) });
    body = await reply.compressed;
    headers['Content-Encoding'] = 'gzip';
  }
  response.writeHead(reply.status, { ...headers, 'Content-Length': body.length }).end(body);
}
