/** The one place that turns failures into statuses and RFC 9457 problem details. */
import { STATUS_CODES } from 'node:http';
import { sha256 } from '../../modules/files/digest.js';
import {
  type FailureKind,
  isFailure,
  isStoreFailure,
  STORE_FAILURE,
  stackOf,
} from '../../translator/diagnostics/failure.js';

/** A whole HTTP reply as plain data, so that a worker can make it and the cache can keep it. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Uint8Array;
  /** The service sets it when it first sends the body packed, so that a remembered reply is packed once. */
  compressed?: Promise<Uint8Array>;
}

const STATUSES: Readonly<Record<FailureKind, number>> = {
  usage: 400,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  busy: 429,
  damaged: 500,
  unavailable: 503,
  timeout: 503,
};

/** A refusal that only HTTP knows. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

export function jsonReply(status: number, value: unknown, type = 'application/json'): Reply {
  return {
    status,
    headers: { 'Content-Type': `${type}; charset=utf-8` },
    body: Buffer.from(`${JSON.stringify(value, null, 2)}\n`),
  };
}

export const withHeaders = (reply: Reply, headers: Reply['headers']): Reply => ({
  ...reply,
  headers: { ...reply.headers, ...headers },
});

/** `unseen` stands for what the body does not show, and the ETag must change with. */
export function withEtag(reply: Reply, unseen = ''): Reply {
  const digest = sha256(unseen ? Buffer.concat([reply.body, Buffer.from(unseen)]) : reply.body);
  return withHeaders(reply, { ETag: `"${digest.slice(0, 32)}"` });
}

export function problem(status: number, detail: string, more: object = {}): Reply {
  return jsonReply(
    status,
    { type: 'about:blank', title: STATUS_CODES[status], status, detail, ...more },
    'application/problem+json',
  );
}

/** The next step for a client that lacks these modules. */
export function supplyAdvice(missing: readonly string[]): string {
  if (missing.length === 0)
    return 'Send its module in a POST to this address, or add it to the module cache with POST /v1/modules. The operator gets the standard modules with: mib2yang modules fetch --standard';
  const them = missing.length === 1 ? 'it' : 'them';
  return `Send ${them} in the same request, or add ${them} to the module cache with POST /v1/modules`;
}

const INTERNAL_ERROR = problem(500, 'an internal error; the log has its cause under this request id');

/** Undefined for an error that nobody expected, which is a bug. */
function problemFor(error: unknown): Reply | undefined {
  if (error instanceof Refusal) return withHeaders(problem(error.status, error.message), error.headers);
  if (isFailure(error)) {
    const { kind, message, missing } = error;
    const shown = isStoreFailure(error) ? `${STORE_FAILURE}; the log has the cause under this request id` : message;
    const reply = missing
      ? problem(STATUSES[kind], `${shown}. ${supplyAdvice(missing)}`, { reason: shown, missing })
      : problem(STATUSES[kind], shown);
    return kind === 'busy' || kind === 'unavailable' ? withHeaders(reply, { 'Retry-After': '1' }) : reply;
  }
  // Express marks what is the request's fault.
  const { status, message, expose } = error as {
    status?: number;
    message?: string;
    expose?: boolean;
  };
  // Such as a missing file of the package, whose message has its path.
  if (expose === false) return undefined;
  return status && status >= 400 && status < 500 ? problem(status, message ?? '') : undefined;
}

/** A reply, with what goes to the log and not to the client. */
export interface LoggedReply {
  readonly reply: Reply;
  /** The stack of an unexpected error. */
  readonly bug?: string;
  /** Why the module cache could not be used, or a fetched module was not kept. */
  readonly storeFailure?: string | undefined;
}

export function replyToError(error: unknown): LoggedReply {
  const reply = problemFor(error);
  if (!reply) return { reply: INTERNAL_ERROR, bug: stackOf(error) };
  return { reply, storeFailure: isFailure(error) && isStoreFailure(error) ? error.message : undefined };
}
