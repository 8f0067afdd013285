/** One request, and what a route can ask about it. */

import type { Request, Response } from 'express';
import { listJob, required } from '../../jobs/module-cache/module-cache.js';
import { type OptionTable, readOptions, type ValuesOf } from '../../jobs/options/kinds.js';
import { replyTooLarge } from '../../jobs/output-meter.js';
import { type ModuleReference, readModuleReference } from '../../modules/module-source.js';
import type { AppSettings } from '../app-settings.js';
import type { Observer } from '../observe.js';
import { jsonReply, Refusal, type Reply, withEtag } from '../replies/problems.js';
import type { Engine } from '../workers/engine.js';
import type { Body, Question, Representation } from '../workers/protocol.js';
import { authoriseWrite } from './access.js';
import { type Checked, checkPreconditions, isConditional } from './preconditions.js';
import { QUERIES } from './queries.js';
import type { Uploads } from './uploads.js';

const TRANSLATION_MEDIA_TYPES = ['application/yang', 'application/yin+xml', 'text/plain', 'text/csv', 'image/svg+xml'];
const REPORT_MEDIA_TYPES = ['application/json', 'application/zip'];

/** Read from the URL, so that it does not matter what query parser a host application has. */
function queryOf({ url }: Request): Record<string, string | string[]> {
  const start = url.indexOf('?');
  if (start < 0) return {};
  const parameters = new URLSearchParams(url.slice(start));
  const valuesOf = (name: string): string | string[] =>
    parameters.getAll(name).length > 1 ? parameters.getAll(name) : (parameters.get(name) ?? '');
  return Object.fromEntries([...new Set(parameters.keys())].map((name) => [name, valuesOf(name)]));
}

/** Aborts when the client goes away without its reply. */
function abandonment(response: Response): AbortSignal {
  const client = new AbortController();
  if (response.destroyed) client.abort();
  response.once('close', () => response.writableEnded || client.abort());
  return client.signal;
}

export class Call {
  constructor(
    readonly request: Request,
    private readonly response: Response,
    readonly settings: AppSettings,
    readonly engine: Engine,
    private readonly observer: Observer,
    private readonly uploads: Uploads,
    readonly query: object = queryOf(request),
  ) {}

  /** The same request with another query. */
  withQuery(query: object): Call {
    return new Call(this.request, this.response, this.settings, this.engine, this.observer, this.uploads, query);
  }

  /** What the query leaves out comes from `defaults`, and then from the service's own. */
  options<Table extends OptionTable>(table: Table, defaults: object = {}): ValuesOf<Table> {
    return readOptions(table, this.query, { ...this.settings.defaults, ...defaults });
  }

  /** `Accept` can choose YIN, and `format` in the query overrules it. */
  translationOptions<Table extends OptionTable>(table: Table): ValuesOf<Table> {
    const wanted = this.request.accepts([...TRANSLATION_MEDIA_TYPES, ...REPORT_MEDIA_TYPES]);
    return this.options(table, wanted === 'application/yin+xml' ? { format: 'yin' } : {});
  }

  /** `ownTypes` are the media types that the route's result has by itself. */
  representation(ownTypes = TRANSLATION_MEDIA_TYPES): Representation {
    const wanted = this.request.headers.accept !== '*/*' && this.request.accepts([...ownTypes, ...REPORT_MEDIA_TYPES]);
    return wanted === 'application/json' ? 'json' : wanted === 'application/zip' ? 'zip' : 'natural';
  }

  /** The module that the path names. */
  module(): ModuleReference {
    return readModuleReference(String(this.request.params.module));
  }

  async body(): Promise<Body> {
    const { request } = this;
    this.engine.pool.refuseIfFull();
    const contentType = request.headers['content-type'] ?? '';
    if (request.readable) return { bytes: await this.uploads.receive(request), contentType };
    // A host application's own parser has been first.
    const { body = '' }: { body?: unknown } = request;
    if (body instanceof Uint8Array) return { bytes: body, contentType };
    if (typeof body !== 'string' && !request.is(['json', '+json']))
      throw new Refusal(415, 'the host application has consumed this body; mount mib2yang before its body parsers');
    return { bytes: Buffer.from(typeof body === 'string' ? body : JSON.stringify(body)), contentType };
  }

  async bodyIfPosted(): Promise<Body | undefined> {
    return this.request.method === 'POST' ? this.body() : undefined;
  }

  authoriseWrite(): void {
    authoriseWrite(this.request, this.settings);
  }

  /** Call it before a write. `current` makes the replies that stand for its target, which by default is the list of modules. */
  async checkPreconditions(
    current = async () => [await this.withQuery({}).listing()],
    name?: string,
  ): Promise<Checked | undefined> {
    if (!isConditional(this.request)) return undefined;
    return checkPreconditions(this.request, required(await this.engine.store()), current, name);
  }

  async listing(): Promise<Reply> {
    const { limit, after } = this.options(QUERIES.listModules);
    const [name = '', revision = ''] = after?.split('@') ?? [];
    const environment = await this.engine.environment();
    const page = await listJob.run(after ? { name, revision } : undefined, { limit }, environment);
    // A write takes the first page's ETag for that of the whole list.
    return withEtag(jsonReply(200, page), page.next === null ? '' : await required(environment.catalog.store).mark());
  }

  /** The reply of the route, from a worker or from memory. */
  async ask(route: { readonly path: string; readonly divisible?: object }, question: Question): Promise<Reply> {
    const requestId = String(this.response.getHeader('X-Request-Id'));
    const result = await this.engine.run(
      { ...question, route: route.path },
      { isDivisible: route.divisible !== undefined, abandoned: abandonment(this.response), requestId },
    );
    this.observer.cacheLookups.inc({ result: result.remembered ? 'hit' : 'miss' });
    const reply = this.observer.logged(result, this.response);
    const { maxReplySize } = this.settings;
    // What a write has done is always told.
    if (!question.writes) {
      if (reply.body.length > maxReplySize) throw replyTooLarge(maxReplySize);
      this.uploads.refuseIfNoRoom(reply.body.length);
    }
    this.uploads.countReply(this.response, reply.body.length);
    return reply;
  }
}
