/** If-Match and If-None-Match, as RFC 9110 sections 13.1.1 and 13.1.2 define them. */
import type { Request } from 'express';
import { EVERY_ENTRY, fingerprint, type Store } from '../../modules/cache/store.js';
import { sha256 } from '../../modules/files/digest.js';
import { Refusal, type Reply, withHeaders } from '../replies/problems.js';

/** What the module cache held when a precondition was found to be true. Plain data, so that it can go to a worker. */
export interface Checked {
  /** The module that the write is about. Without one, it is about the whole cache. */
  readonly name: string | undefined;
  readonly state: string;
}

/** Other bytes need another strong ETag (RFC 9110 section 8.8.3.3). */
export const etagOfCompressed = (etag: string): string => etag.replace(/"$/, '-gzip"');

const tagsIn = (header: string | undefined): string[] => header?.split(',').map((tag) => tag.trim()) ?? [];

const hasOneOf = (tags: readonly string[], { headers: { ETag } }: Reply): boolean =>
  ETag !== undefined && (tags.includes(ETag) || tags.includes(etagOfCompressed(ETag)));

/** Whether the request says that the client has this reply. */
export function isKnownToClient({ headers }: Request, reply: Reply): boolean {
  const tags = tagsIn(headers['if-none-match']).map((tag) => tag.replace(/^W\//, ''));
  return tags.includes('*') ? reply.headers.ETag !== undefined : hasOneOf(tags, reply);
}

/** A request that fails anyway has no precondition (RFC 9110 section 13.2.1). */
export function checkIfMatchOfRead({ method, headers }: Request, reply: Reply): void {
  if ((method !== 'GET' && method !== 'HEAD') || reply.status !== 200) return;
  const tags = tagsIn(headers['if-match'] ?? '*');
  if (!tags.includes('*') && !hasOneOf(tags, reply))
    throw new Refusal(412, 'If-Match does not name the current ETag; ask again without it');
}

export const ifMatchNames = ({ headers }: Request, reply: Reply): boolean =>
  hasOneOf(tagsIn(headers['if-match']), reply);

export const isConditional = ({ headers }: Request): boolean =>
  headers['if-match'] !== undefined || headers['if-none-match'] !== undefined;

export const failed = (why: string): Refusal => new Refusal(412, `${why}; nothing was changed`);

async function stateOf(store: Store, name: string | undefined): Promise<string> {
  const versions = await (name === undefined ? store.keys(undefined, EVERY_ENTRY) : store.versionsOf([name]));
  return sha256(Buffer.from(fingerprint(versions)));
}

/** The reply with an ETag that also changes with every write to the cache. */
export async function tiedToCache(reply: Reply, store: Store | undefined): Promise<Reply> {
  const { ETag } = reply.headers;
  if (!store || !ETag) return reply;
  return withHeaders(reply, { ETag: `"${sha256(ETag + (await stateOf(store, undefined))).slice(0, 32)}"` });
}

/**
 * Call it before a write whose target exists, and give its result to `writeAsChecked`. `current` makes the replies
 * that stand for the target now.
 */
export async function checkPreconditions(
  request: Request,
  store: Store,
  current: () => Promise<Reply[]>,
  name?: string,
): Promise<Checked | undefined> {
  const { 'if-match': match = '*', 'if-none-match': noneMatch } = request.headers;
  if (noneMatch?.trim() === '*') throw failed('If-None-Match is * and the target exists');
  if (match.trim() === '*' && noneMatch === undefined) return undefined;
  // The state is taken first, so that a change while the replies are made shows too.
  const state = await stateOf(store, name);
  const replies = await current();
  if (match.trim() !== '*' && !replies.some((reply) => hasOneOf(tagsIn(match), reply)))
    throw failed('If-Match does not name the current ETag, which a new GET gives');
  if (replies.some((reply) => isKnownToClient(request, reply))) throw failed('If-None-Match names the current ETag');
  return { name, state };
}

/** Makes the check and the write one step: it writes only if the cache is as it was, and lets no other write between. */
export function writeAsChecked<Result>(
  store: Store,
  checked: Checked | undefined,
  write: () => Promise<Result>,
): Promise<Result> {
  if (!checked) return write();
  return store.exclusively(async () => {
    if ((await stateOf(store, checked.name)) !== checked.state)
      throw failed('another write came first, so the precondition may no longer hold');
    return write();
  });
}
