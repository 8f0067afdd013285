/** If-None-Match, as RFC 9110 section 13.1.2 defines it. */
import type { Request } from 'express';
import { Refusal, type Reply } from './problems.js';

const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
const namesAny = ({ headers }: Request): boolean => headers['if-none-match']?.trim() === '*';

/** Whether the request says that the client has this reply. */
export function isKnownToClient(request: Request, { headers: { ETag } }: Reply): boolean {
  if (ETag === undefined) return false;
  const tags = request.headers['if-none-match']?.split(',') ?? [];
  return namesAny(request) || tags.some((tag) => opaque(tag) === opaque(ETag));
}

/** Call it before a write whose target exists. `current` makes the replies that stand for the target now. */
export async function checkPrecondition(request: Request, current: () => Promise<Reply[]>): Promise<void> {
  if (request.headers['if-none-match'] === undefined) return;
  if (namesAny(request)) throw new Refusal(412, 'If-None-Match is * and the target exists; nothing was changed');
  if ((await current()).some((reply) => isKnownToClient(request, reply)))
    throw new Refusal(412, 'If-None-Match names the current ETag; nothing was changed');
}
