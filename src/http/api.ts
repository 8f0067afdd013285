/** The routes under /v1. */
import { type Request, type RequestHandler, type Response, type Router, raw } from 'express';
import { DATA_FORMATS } from '../data/formats.js';
import { listModules, removeModule, required } from '../jobs/modules/module-cache.js';
import { type OptionTable, readOptions, type ValuesOf } from '../options/kinds.js';
import { TRANSLATION_OPTIONS } from '../options/table.js';
import { readModuleReference } from '../sources/module-source.js';
import { authoriseWrite } from './access.js';
import type { AppSettings } from './app-settings.js';
import type { Engine } from './engine.js';
import type { Observer } from './observe.js';
import { checkPrecondition } from './preconditions.js';
import { jsonReply, Refusal, type Reply, withEtag } from './problems.js';
import { QUERIES } from './queries.js';
import { send } from './send.js';
import { logStoreFailure, withCauseLogged } from './store-failure.js';
import type { Body, Representation, Task } from './worker/protocol.js';

const TRANSLATION_MEDIA_TYPES = ['application/yang', 'application/yin+xml', 'text/plain', 'text/csv', 'image/svg+xml'];
const DATA_MEDIA_TYPES = Object.values(DATA_FORMATS).map(({ mediaType }) => mediaType);

/** Read from the URL, so that it does not matter what query parser a host application has. */
function queryOf({ url }: Request): Record<string, string | string[]> {
  const start = url.indexOf('?');
  if (start < 0) return {};
  const parameters = new URLSearchParams(url.slice(start));
  const valuesOf = (name: string): string | string[] =>
    parameters.getAll(name).length > 1 ? parameters.getAll(name) : (parameters.get(name) ?? '');
  return Object.fromEntries([...new Set(parameters.keys())].map((name) => [name, valuesOf(name)]));
}

/** `ownTypes` are the media types that the route's result has by itself. */
function representationFor(request: Request, ownTypes = TRANSLATION_MEDIA_TYPES): Representation {
  const wanted =
    request.headers.accept === '*/*' ? false : request.accepts([...ownTypes, 'application/json', 'application/zip']);
  return wanted === 'application/json' ? 'json' : wanted === 'application/zip' ? 'zip' : 'natural';
}

/** Aborts when the client goes away without its reply. */
function abandonment(response: Response): AbortSignal {
  const client = new AbortController();
  if (response.destroyed) client.abort();
  response.once('close', () => response.writableEnded || client.abort());
  return client.signal;
}

export function addApiRoutes(router: Router, settings: AppSettings, engine: Engine, observer: Observer): void {
  const parseBody = raw({ type: () => true, limit: settings.limits.maxInputSize });
  const optionsOf = <Table extends OptionTable>(table: Table, query: object): ValuesOf<Table> =>
    readOptions(table, query, settings.defaults);

  /** `Accept` can choose YIN, and `format` in the query overrules it. */
  const defaultsFor = (request: Request): AppSettings['defaults'] =>
    request.accepts([...TRANSLATION_MEDIA_TYPES, 'application/json', 'application/zip']) === 'application/yin+xml'
      ? { ...settings.defaults, format: 'yin' }
      : settings.defaults;

  async function readBody(request: Request, response: Response): Promise<Body> {
    engine.pool.refuseIfFull();
    await new Promise<void>((resolve, reject) =>
      parseBody(request, response, (error?: unknown) => (error ? reject(error) : resolve())),
    );
    const { body = '' }: { body?: unknown } = request;
    const contentType = request.headers['content-type'] ?? '';
    if (body instanceof Uint8Array) return { bytes: body, contentType };
    // A host application's own parser may have been first.
    if (typeof body !== 'string' && !request.is(['json', '+json']))
      throw new Refusal(415, 'the host application has consumed this body; mount mib2yang before its body parsers');
    return { bytes: Buffer.from(typeof body === 'string' ? body : JSON.stringify(body)), contentType };
  }

  async function replyTo(task: Task, response: Response): Promise<Reply> {
    const { reply, remembered, bug, storeFailure } = await engine.run(task, abandonment(response));
    observer.cacheLookups.inc({ result: remembered ? 'hit' : 'miss' });
    if (bug) observer.log.error({ requestId: response.getHeader('X-Request-Id'), stack: bug }, 'internal error');
    if (storeFailure) logStoreFailure(storeFailure, response, observer.log);
    return withCauseLogged(reply, response, observer.log);
  }

  const perform =
    (taskFor: (request: Request, response: Response) => Task | Promise<Task>): RequestHandler =>
    async (request, response) =>
      send(request, response, await replyTo(await taskFor(request, response), response));

  const translate = perform(async (request, response) => {
    const { store, replace, summary, partial, ...options } = readOptions(
      QUERIES.translate,
      queryOf(request),
      defaultsFor(request),
    );
    if (store) authoriseWrite(request, settings);
    const as = representationFor(request);
    const task: Task = {
      kind: 'translate',
      options,
      store,
      replace,
      summary,
      partial,
      as,
      body: await readBody(request, response),
    };
    if (store) await checkPrecondition(request, async () => [await replyTo({ ...task, store: false }, response)]);
    return task;
  });

  const lint = perform(async (request, response) => {
    const { ignore, summary, ...values } = optionsOf(QUERIES.lint, queryOf(request));
    return {
      kind: 'lint',
      ignore,
      summary,
      options: readOptions(TRANSLATION_OPTIONS, {}, values),
      body: await readBody(request, response),
    };
  });

  const data = perform(async (request, response) => {
    // The service's default format is one of YANG, and means nothing for data.
    const format = request.accepts(DATA_MEDIA_TYPES) === DATA_FORMATS.xml.mediaType ? 'xml' : 'json';
    const options = readOptions(QUERIES.data, queryOf(request), { ...settings.defaults, format });
    const as = representationFor(request, DATA_MEDIA_TYPES);
    return { kind: 'data', options, as, body: await readBody(request, response) };
  });

  const diff = perform(async (request, response) => {
    const { texts, failOn, ...values } = optionsOf(QUERIES.diff, queryOf(request));
    const options = readOptions(TRANSLATION_OPTIONS, {}, values);
    return { kind: 'diff', options, texts, failOn, body: await readBody(request, response) };
  });

  const diffRevisions = perform((request) => {
    const { from, to, texts, failOn, ...values } = optionsOf(QUERIES.diffRevisions, queryOf(request));
    const { name, revision } = readModuleReference(String(request.params.module));
    if (from === undefined || revision !== undefined)
      throw new Refusal(400, 'name the revisions in the query: /v1/modules/NAME/diff?from=REVISION&to=REVISION');
    const references = [
      { name, revision: from },
      { name, revision: to },
    ] as const;
    return { kind: 'revisions', references, texts, failOn, options: readOptions(TRANSLATION_OPTIONS, {}, values) };
  });

  async function listing(query: object): Promise<Reply> {
    const { limit, after } = optionsOf(QUERIES.listModules, query);
    const [name = '', revision = ''] = after?.split('@') ?? [];
    const page = await listModules(required(await engine.store()), after ? { name, revision } : undefined, limit);
    return withEtag(jsonReply(200, page));
  }

  const add = perform(async (request, response) => {
    authoriseWrite(request, settings);
    const options = optionsOf(QUERIES.addModules, queryOf(request));
    const body = await readBody(request, response);
    await checkPrecondition(request, async () => [await listing({})]);
    return { kind: 'add', ...options, body };
  });

  const fetchModules = perform(async (request) => {
    authoriseWrite(request, settings);
    const { module: names } = readOptions(QUERIES.fetchModules, queryOf(request));
    const from = settings.catalog.fetch ?? settings.fetchOnRequest;
    if (!from) throw new Refusal(403, 'this service downloads nothing; start it with --allow-fetch');
    if (names.length === 0) throw new Refusal(400, 'name the modules in the query: /v1/fetch?module=NAME');
    await checkPrecondition(request, async () => [await listing({})]);
    return { kind: 'fetch', names, from };
  });

  const describe: RequestHandler = (request, response) => {
    readOptions({}, queryOf(request));
    const { fetch, store } = settings.catalog;
    const canFetch = store !== undefined && (fetch ?? settings.fetchOnRequest) !== undefined;
    return send(request, response, withEtag(jsonReply(200, { hasCache: store !== undefined, canFetch })));
  };

  function moduleTask(request: Request, query: object): Task {
    const { format, ...others } = readOptions(QUERIES.getModule, query, defaultsFor(request));
    const asStored = format === 'mib';
    const options = { ...others, format: asStored ? settings.defaults.format : format };
    return {
      kind: 'module',
      reference: readModuleReference(String(request.params.module)),
      options,
      as: asStored ? 'mib' : representationFor(request),
    };
  }

  const getModule = perform((request) => moduleTask(request, queryOf(request)));

  /** A POST has further modules to look in. */
  const bodyIfPosted = async (request: Request, response: Response): Promise<{ body?: Body }> =>
    request.method === 'POST' ? { body: await readBody(request, response) } : {};

  const lookup = perform(async (request, response) => {
    const options = readOptions(TRANSLATION_OPTIONS, {}, optionsOf(QUERIES.lookup, queryOf(request)));
    const query = [request.params.query].flat().join('/').replace(/\/$/, '');
    return { kind: 'lookup', query, options, ...(await bodyIfPosted(request, response)) };
  });

  const search = perform(async (request, response) => {
    const { q: query = '', limit, offset, ...values } = optionsOf(QUERIES.search, queryOf(request));
    const options = readOptions(TRANSLATION_OPTIONS, {}, values);
    return { kind: 'search', query, limit, offset, options, ...(await bodyIfPosted(request, response)) };
  });

  const list: RequestHandler = async (request, response) => send(request, response, await listing(queryOf(request)));

  const remove: RequestHandler = async (request, response) => {
    authoriseWrite(request, settings);
    readOptions({}, queryOf(request));
    const reference = readModuleReference(String(request.params.module));
    const store = required(await engine.store());
    // A request that fails anyway has no precondition (RFC 9110 section 13.2.1).
    if ((await store.versionsOf([reference.name])).some(({ revision }) => revision === reference.revision)) {
      const tasks = [moduleTask(request, {}), moduleTask(request, { format: 'mib' })];
      await checkPrecondition(request, () => Promise.all(tasks.map((task) => replyTo(task, response))));
    }
    await removeModule(store, reference);
    response.status(204).end();
  };

  router.route('/v1/translate').post(translate).all(onlyAllows('POST'));
  router.route('/v1/data').post(data).all(onlyAllows('POST'));
  router.route('/v1/diff').post(diff).all(onlyAllows('POST'));
  router.route('/v1/modules/:module/diff').get(diffRevisions).all(onlyAllows('GET'));
  router.route('/v1/lint').post(lint).all(onlyAllows('POST'));
  // The slashes of a YANG path need not be encoded.
  router.route('/v1/lookup/*query').get(lookup).post(lookup).all(onlyAllows('GET, POST'));
  router.route('/v1/fetch').post(fetchModules).all(onlyAllows('POST'));
  router.route('/v1/service').get(describe).all(onlyAllows('GET'));
  router.route('/v1/search').get(search).post(search).all(onlyAllows('GET, POST'));
  router.route('/v1/modules').get(list).post(add).all(onlyAllows('GET, POST'));
  router.route('/v1/modules/:module').get(getModule).delete(remove).all(onlyAllows('GET, DELETE'));
}

const onlyAllows =
  (methods: string): RequestHandler =>
  (request) => {
    throw new Refusal(405, `${request.method} is not allowed here; use ${methods}`, { Allow: methods });
  };
