/** What a worker does for each kind of request. */
import { LRUCache } from 'lru-cache';
import { type Entry, fingerprint } from '../../cache/store.js';
import type { Catalog, Sources } from '../../jobs/catalog.js';
import { convertWalk } from '../../jobs/data/data.js';
import { diffOf } from '../../jobs/diff/diff.js';
import type { Job } from '../../jobs/job.js';
import { lookUp } from '../../jobs/look-up/look-up.js';
import { addModules } from '../../jobs/modules/add-modules.js';
import { fetchModules } from '../../jobs/modules/fetch-modules.js';
import { required } from '../../jobs/modules/module-cache.js';
import { fileOfNamed } from '../../jobs/named-module.js';
import { reportOf } from '../../jobs/pipeline.js';
import { Run } from '../../jobs/run.js';
import { searchFor } from '../../jobs/search/search.js';
import type { StoringOptions } from '../../options/table.js';
import { translationFor } from '../../options/table.js';
import type { ParsedFile } from '../../smi/ast.js';
import type { Input } from '../../sources/inputs.js';
import type { ModuleReference } from '../../sources/module-source.js';
import { jsonReply, problemFor, type Reply, withEtag, withHeaders } from '../problems.js';
import { inputsOf } from './bodies.js';
import { dataReply, walkAndInputsOf } from './data.js';
import { diffReply, sidesOf } from './diff.js';
import type { Dependencies, Task, TaskResult, WorkerSetup } from './protocol.js';
import { additionReply, countHeaders, translationReply, unprocessable } from './replies.js';

/** Bytes of heap for a character of source, with its syntax tree. */
const PARSED_BYTES_PER_CHARACTER = 6;
const BYTES_PER_ENTRY = 1000;

function dependenciesOf({ stored, fetched }: Sources): Dependencies | undefined {
  if (stored?.unsettled || fetched?.count) return undefined;
  return {
    names: [...(stored?.seen.keys() ?? [])],
    fingerprint: fingerprint([...(stored?.seen.values() ?? [])].flat()),
  };
}

export class TaskRunner {
  private readonly parsed: LRUCache<string, ParsedFile>;
  private readonly entries: LRUCache<string, Entry>;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly catalog: Catalog,
  ) {
    const share = (part: number): number => Math.ceil(setup.cacheMemory * part);
    this.parsed = new LRUCache({
      maxSize: share(0.8),
      sizeCalculation: ({ source }) => source.text.length * PARSED_BYTES_PER_CHARACTER + BYTES_PER_ENTRY,
    });
    this.entries = new LRUCache({
      maxSize: share(0.2),
      sizeCalculation: ({ content }) => content.length + BYTES_PER_ENTRY,
    });
  }

  async run(task: Task): Promise<TaskResult> {
    const sources = this.catalog.sources('options' in task && task.options.isolated, this.entries);
    try {
      const reply = await this.replyTo(task, sources);
      const tagged = reply.status === 200 && 'options' in task ? withEtag(reply) : reply;
      return { reply: tagged, dependencies: dependenciesOf(sources), storeFailure: sources.fetched?.storeFailure };
    } catch (error) {
      const reply = problemFor(error);
      if (!reply) throw error;
      return { reply };
    }
  }

  private async replyTo(task: Task, sources: Sources): Promise<Reply> {
    if (task.kind === 'module') return this.module(task, sources);
    if (task.kind === 'data') return this.data(task, sources);
    if (task.kind === 'diff') return this.diff(task, sources);
    if (task.kind === 'revisions') return this.revisions(task, sources);
    if (task.kind === 'fetch') return this.fetch(task);
    const inputs = task.body ? await inputsOf(task.body, this.setup.limits) : [];
    if (task.kind === 'lookup' || task.kind === 'search') {
      const run = this.runOf({ kind: 'resolve', inputs, options: task.options }, sources);
      return jsonReply(
        200,
        await (task.kind === 'lookup' ? lookUp(run, task.query) : searchFor(run, task.query, task)),
      );
    }
    if (task.kind === 'add') return this.add(inputs, task);
    if (task.kind === 'lint') {
      const report = await reportOf(
        this.runOf(
          { kind: 'lint', inputs, options: task.options, ignore: task.ignore, summary: task.summary },
          sources,
        ),
      );
      return report.modules.length === 0 && !task.summary
        ? unprocessable(report)
        : withHeaders(jsonReply(200, report), countHeaders(report));
    }
    const storing = { replace: task.replace, keepGoing: false, encoding: task.options.encoding };
    const stored = task.store ? await this.add(inputs, storing) : undefined;
    if (stored && stored.status >= 400) return stored;
    const { options, as, summary, partial } = task;
    const report = await reportOf(this.runOf({ kind: 'translate', inputs, options, summary }, sources));
    return summary
      ? withHeaders(jsonReply(200, report), countHeaders(report))
      : translationReply(report, options, as, partial);
  }

  private runOf(job: Partial<Job> & Pick<Job, 'kind' | 'options'>, sources: Sources): Run {
    return new Run(
      { inputs: [], named: [], limits: this.setup.limits, ...job },
      { places: sources.inOrder, parseCache: this.parsed, deliver: job.summary ? () => [] : undefined },
    );
  }

  private async add(inputs: readonly Input[], options: StoringOptions): Promise<Reply> {
    return additionReply(await addModules(required(this.catalog.store), inputs, options, this.setup.limits), options);
  }

  private async fetch({ names, from }: Task & { kind: 'fetch' }): Promise<Reply> {
    const fetching = await fetchModules(names, required(this.catalog.store), from, () => undefined);
    return withHeaders(jsonReply(200, fetching), countHeaders(fetching));
  }

  private async data({ body, options, as }: Task & { kind: 'data' }, sources: Sources): Promise<Reply> {
    const { walk, inputs } = await walkAndInputsOf(body, this.setup.limits);
    const run = this.runOf({ kind: 'translate', inputs, options: translationFor(options) }, sources);
    return dataReply(await convertWalk(run, walk, options), options, as);
  }

  private async diff({ body, options, texts, failOn }: Task & { kind: 'diff' }, sources: Sources): Promise<Reply> {
    const [old, new_] = await sidesOf(body, this.setup.limits);
    const runOf = (inputs: Input[]): Run => this.runOf({ kind: 'resolve', inputs, options }, sources);
    return diffReply(await diffOf(runOf(old), runOf(new_), { texts, failOn }));
  }

  private async revisions(task: Task & { kind: 'revisions' }, sources: Sources): Promise<Reply> {
    const runOf = async (reference: ModuleReference): Promise<Run> => {
      const run = this.runOf({ kind: 'resolve', named: [reference], options: task.options }, sources);
      await fileOfNamed(run, reference);
      return run;
    };
    const [old, new_] = task.references;
    return diffReply(await diffOf(await runOf(old), await runOf(new_), task));
  }

  private async module({ reference, options, as }: Task & { kind: 'module' }, sources: Sources): Promise<Reply> {
    const run = this.runOf({ kind: 'translate', named: [reference], options }, sources);
    const file = await fileOfNamed(run, reference);
    if (as !== 'mib') return translationReply(await reportOf(run), options, as);
    return { status: 200, headers: { 'Content-Type': 'text/plain' }, body: Buffer.from(file.read()) };
  }
}
