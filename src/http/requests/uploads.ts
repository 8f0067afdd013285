/** Receives request bodies, within one bound for all of them and for the replies that are being sent. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { Mib2yangError, messageOf, overLimit } from '../../translator/diagnostics/failure.js';
import type { AppSettings } from '../app-settings.js';
import { Refusal } from '../replies/problems.js';
import { USUAL_BUFFERED_SIZE } from '../settings.js';

/** The usual chunks of 16 KiB fragment the heap, which then keeps the memory of large bodies. */
const UNPACKING = { chunkSize: 1024 * 1024 };

const UNPACKERS = new Map<string, (options: typeof UNPACKING) => Transform>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

/** A socket takes this much at once, so such a reply does not wait in memory. */
const UNCOUNTED_REPLY_BYTES = 64 * 1024;
/** While replies take less than this share of the bound, one of any size is sent. */
const QUIET_SHARE = 0.25;

function unpackerFor({ headers }: IncomingMessage): Transform | undefined {
  const encoding = headers['content-encoding']?.toLowerCase() || 'identity';
  if (encoding === 'identity') return undefined;
  const create = UNPACKERS.get(encoding);
  if (!create) throw new Refusal(415, `unsupported content encoding "${encoding}"; use gzip, deflate, br or none`);
  return create(UNPACKING);
}

const tooSlow = (how: string, setting: string): Refusal =>
  new Refusal(408, `${how}, the limit that ${setting} sets; send it again`, { Connection: 'close' });

export class Uploads {
  private total = 0;
  /** The part of `total` that replies take. */
  private replyTotal = 0;
  private readonly sizes = new Map<IncomingMessage, number>();
  /** The bodies that are not whole yet, each with the function that refuses it. */
  private readonly arriving = new Map<IncomingMessage, (reason: Error) => void>();
  private readonly maxTotal: number;

  constructor(private readonly settings: AppSettings) {
    this.maxTotal = settings.maxBufferedSize ?? Math.max(USUAL_BUFFERED_SIZE, settings.limits.maxInputSize);
  }

  /** The body, unpacked. It counts against the bound until `release`. */
  async receive(request: IncomingMessage): Promise<Buffer> {
    const { stallTimeout, requestTimeout } = this.settings;
    const unpacker = unpackerFor(request);
    const excess = unpacker ? undefined : this.excessOf(Number(request.headers['content-length'] ?? 0));
    if (excess) throw excess;
    const source = unpacker ? request.pipe(unpacker) : request;

    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      const stop = (): void => {
        this.arriving.delete(request);
        clearTimeout(stall);
        clearTimeout(deadline);
        source.off('data', keep).off('end', finish);
        request.off('data', noteProgress).off('close', noteClose).unpipe();
        unpacker?.destroy();
        // The rest is thrown away, so that a client that is still sending gets to read its reply.
        request.resume();
      };
      const refuse = (reason: Error): void => {
        stop();
        chunks.length = 0;
        this.release(request);
        reject(reason);
      };
      const finish = (): void => {
        stop();
        resolve(Buffer.concat(chunks.splice(0)));
      };
      const keep = (chunk: Buffer): void => {
        chunks.push(chunk);
        this.grow(request, chunk.length);
      };
      const noteProgress = (): void => void stall.refresh();
      const noteClose = (): void => {
        if (!request.readableEnded) refuse(new Refusal(400, 'the request ended before its body was whole'));
      };
      const stall = setTimeout(
        () => refuse(tooSlow(`nothing of the body came for ${stallTimeout} s`, 'stall-timeout')),
        stallTimeout * 1000,
      );
      const deadline = setTimeout(
        () => refuse(tooSlow(`the body took more than ${requestTimeout} s`, 'request-timeout')),
        requestTimeout * 1000,
      );
      this.arriving.set(request, refuse);
      request.on('data', noteProgress).on('close', noteClose);
      source.on('data', keep).on('end', finish);
      unpacker?.on('data', noteProgress);
      unpacker?.on('error', (error) => refuse(new Refusal(400, `the body cannot be unpacked: ${messageOf(error)}`)));
    });
  }

  release(request: IncomingMessage): void {
    this.total -= this.sizeOf(request);
    this.sizes.delete(request);
  }

  /** A reply gets at most half of the room that other replies leave, so that smaller requests go on. */
  private get roomForReply(): number {
    return Math.floor((this.maxTotal - this.replyTotal) / 2);
  }

  refuseIfNoRoom(replySize: number): void {
    const fits = replySize <= Math.max(this.roomForReply, UNCOUNTED_REPLY_BYTES);
    if (!fits && this.replyTotal >= this.maxTotal * QUIET_SHARE) throw this.full();
  }

  /** Counts a reply until it has been sent, or its client has left. */
  countReply(response: ServerResponse, size: number): void {
    const { socket } = response.req;
    if (size <= UNCOUNTED_REPLY_BYTES || socket.destroyed) return;
    const counted = Math.min(size, this.roomForReply);
    this.total += counted;
    this.replyTotal += counted;
    // A response that waits behind another on its connection gets no event when that connection closes.
    const ends = [response, socket];
    let isCounted = true;
    const release = (): void => {
      if (!isCounted) return;
      isCounted = false;
      for (const end of ends) end.off('close', release);
      this.total -= counted;
      this.replyTotal -= counted;
    };
    for (const end of ends) end.on('close', release);
  }

  private full(): Error {
    const message = `the bodies and replies of all requests need more than ${this.maxTotal} bytes, the limit that max-buffered-size sets; try again soon`;
    return new Mib2yangError('busy', message);
  }

  private sizeOf(request: IncomingMessage): number {
    return this.sizes.get(request) ?? 0;
  }

  /** Why a body of this size is refused even if it is the only one. */
  private excessOf(size: number): Error | undefined {
    const { maxInputSize } = this.settings.limits;
    if (size > maxInputSize)
      return overLimit(`the request body is larger than ${maxInputSize} bytes`, 'max-input-size');
    if (size <= this.maxTotal) return undefined;
    return overLimit(`the request body is larger than ${this.maxTotal} bytes`, 'max-buffered-size');
  }

  /** The largest body that is still arriving gives way, so that a few large ones cannot shut out the small ones. */
  private grow(request: IncomingMessage, bytes: number): void {
    this.sizes.set(request, this.sizeOf(request) + bytes);
    this.total += bytes;
    const excess = this.excessOf(this.sizeOf(request));
    if (excess) this.arriving.get(request)?.(excess);
    if (this.total <= this.maxTotal) return;
    const largest = [...this.arriving.keys()].reduce((a, b) => (this.sizeOf(b) > this.sizeOf(a) ? b : a), request);
    this.arriving.get(largest)?.(this.full());
  }
}
