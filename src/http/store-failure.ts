/** The cause of a store's failure names paths and hosts of the server, so it goes to the log and not to the client. */
import type { Response } from 'express';
import type { Logger } from 'pino';
import { problem, type Reply, withHeaders } from './problems.js';

const STORE_FAILURE = 'the module cache (store) cannot be used';

export function logStoreFailure(cause: string, response: Response, log: Logger): void {
  log.error({ requestId: response.getHeader('X-Request-Id'), cause }, 'store failure');
}

/** Works on the reply, because a worker sends its failures in that form. */
export function withCauseLogged(reply: Reply, response: Response, log: Logger): Reply {
  if (reply.status !== 503) return reply;
  const { detail }: { detail?: string } = JSON.parse(Buffer.from(reply.body).toString());
  if (!detail?.startsWith(STORE_FAILURE)) return reply;
  logStoreFailure(detail, response, log);
  return withHeaders(problem(503, `${STORE_FAILURE}; the log has the cause under this request id`), reply.headers);
}
