import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Request, Response } from 'express';
import { etagOfCompressed, isKnownToClient } from '../requests/preconditions.js';
import type { Reply } from './problems.js';

const WORTH_COMPRESSING_BYTES = 1024;

/** Lives as long as the reply does, so a remembered reply is compressed once. */
const compressed = new WeakMap<Reply, Promise<Buffer>>();

export async function send(request: Request, response: Response, reply: Reply): Promise<void> {
  const headers: Record<string, string | number> = {
    ...reply.headers,
    Vary: 'Accept, Accept-Encoding',
    'Cache-Control': 'no-cache',
  };
  let { body } = reply;
  const worthIt = body.length >= WORTH_COMPRESSING_BYTES && headers['Content-Type'] !== 'application/zip';
  const compresses = worthIt && request.headers['accept-encoding'] && request.acceptsEncodings('gzip');
  if (compresses && reply.headers.ETag) headers.ETag = etagOfCompressed(reply.headers.ETag);
  if (isKnownToClient(request, reply)) {
    response.writeHead(304, headers).end();
    return;
  }
  if (compresses) {
    const packing =
      compressed.get(reply) ?? promisify(gzip)(body, { level: 1, chunkSize: Math.max(1024, body.length >> 2) });
    compressed.set(reply, packing);
    body = await packing;
    headers['Content-Encoding'] = 'gzip';
  }
  response.writeHead(reply.status, { ...headers, 'Content-Length': body.length }).end(body);
}
