import type { Command } from 'commander';
import { fetchSettings } from '../../jobs/catalog-settings.js';
import type { Environment } from '../../jobs/environment.js';
import { withEnvironment } from '../../jobs/environment.js';
import { type AddingInputs, addJob } from '../../jobs/module-cache/add-modules.js';
import type { FetchingInputs } from '../../jobs/module-cache/fetch-modules.js';
import { fetchJob } from '../../jobs/module-cache/fetch-modules.js';
import { type CachedModule, listJob, removeJob, required } from '../../jobs/module-cache/module-cache.js';
import { flag } from '../../jobs/options/kinds.js';
import { CATALOG_SETTINGS, LIMITS } from '../../jobs/options/table.js';
import { countOf } from '../../jobs/reports/report.js';
import { standardSet } from '../../modules/built-in/standard-set.js';
import { STORABLE_NAME } from '../../modules/cache/folder-store.js';
import { EVERY_ENTRY, newestFirst } from '../../modules/cache/store.js';
import { NO_REVISION, readModuleReference } from '../../modules/module-source.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { plural, quote } from '../../translator/diagnostics/findings.js';
import { PATCH_OPTION, readInputs } from '../command-inputs.js';
import { addOptions, valuesOf } from '../options.js';
import { ProgressBar } from '../output/progress.js';
import { write, writeContent } from '../output/terminal.js';
import { printDiagnostics, REPORTING_OPTIONS, toJson } from '../reporting.js';
import { addLimits, READING_LIMITS, setupOf } from '../setup.js';
import { withThreads } from '../threads.js';

const LIST_OPTIONS = { json: flag('print JSON') };

const ADD_OPTIONS = { ...addJob.options, quiet: REPORTING_OPTIONS.quiet };

/** The set has over three times as many modules as the usual limit allows. */
const STANDARD_MAX_COUNT = 1000;

const FETCH_OPTIONS = {
  standard: flag(`fetch the IETF and IANA modules; fetch-max-count is then ${STANDARD_MAX_COUNT} by default`),
};

const label = ({ name, revision }: CachedModule): string => `${name}@${revision ?? NO_REVISION}`;

async function list(command: Command, environment: Environment): Promise<void> {
  const { modules } = await listJob.run(undefined, { limit: EVERY_ENTRY }, environment);
  const lines = modules.map(
    (module) => `${label(module)}\t${'damaged' in module ? 'damaged' : plural(module.size, 'byte')}\n`,
  );
  write('stdout', valuesOf(command, LIST_OPTIONS).json ? toJson({ modules }) : lines.join(''));
}

async function add(words: string[], _: unknown, command: Command): Promise<void> {
  const settings = setupOf(command);
  const { inputs, named } = await readInputs(command, words);
  if (named[0]) throw new Mib2yangError('usage', `${named[0].name}: no such file or folder`);
  const { quiet, ...options } = valuesOf(command, ADD_OPTIONS);
  const bar = quiet ? undefined : new ProgressBar(inputs.length, 'modules stored');
  const adding: AddingInputs = { inputs, onStored: (done, total) => bar?.update(done, total) };
  const { modules, diagnostics } = await withThreads(
    settings,
    { files: inputs.length, quiet, unit: 'files read' },
    (environment) => addJob.run(adding, options, environment),
  ).finally(() => bar?.clear());
  printDiagnostics(diagnostics);
  if (!quiet) write('stdout', modules.map((module) => `${module.status} ${label(module)}\n`).join(''));
  const errors = countOf('error', diagnostics);
  if (errors > 0 && !quiet) {
    const advice = options.keepGoing || modules.length > 0 ? '' : '; --keep-going stores the modules that have none';
    write('stderr', `${plural(modules.length, 'module')} stored, ${plural(errors, 'error')}${advice}\n`);
  }
  process.exitCode = errors > 0 ? 1 : 0;
}

async function fetchInto(words: string[], command: Command, environment: Environment): Promise<void> {
  const { standard } = valuesOf(command, FETCH_OPTIONS);
  if (words.length === 0 && !standard)
    throw new Mib2yangError('usage', 'name the modules to fetch, or give --standard');
  const wrong = words.find((word) => !STORABLE_NAME.test(word));
  if (wrong !== undefined)
    throw new Mib2yangError('usage', `expected a module's name, without a revision or a folder, found ${quote(wrong)}`);
  const names = standard ? [...words, ...standardSet()] : words;
  const { fetchMaxCount } = CATALOG_SETTINGS;
  const given = valuesOf(command, {
    ...CATALOG_SETTINGS,
    fetchMaxCount: standard ? { ...fetchMaxCount, fallback: STANDARD_MAX_COUNT } : fetchMaxCount,
  });
  const from = fetchSettings(given, valuesOf(command, LIMITS), process.env);

  const bar = new ProgressBar(names.length, 'modules');
  const fetching: FetchingInputs = { names, from, onFetched: (done, total) => bar.update(done, total) };
  const { modules, diagnostics } = await fetchJob.run(fetching, {}, environment).finally(() => bar.clear());
  write('stdout', modules.map((module) => `${module.status} ${label(module)}\n`).join(''));
  printDiagnostics(diagnostics);
  const fetched = modules.filter(({ status }) => status === 'fetched').length;
  write(
    'stderr',
    `${plural(fetched, 'module')} fetched, ${modules.length - fetched} already cached, ${diagnostics.length} failed\n`,
  );
  process.exitCode = diagnostics.length > 0 ? 1 : 0;
}

async function show(word: string, { catalog }: Environment): Promise<void> {
  const store = required(catalog.store);
  const { name, revision } = readModuleReference(word);
  const key = revision ? { name, revision } : (await store.versionsOf([name])).sort(newestFirst)[0];
  const entry = key && (await store.get(key));
  if (!entry) throw new Mib2yangError('not-found', `${word} is not in the module cache`);
  writeContent(entry.content);
}

async function remove(words: string[], environment: Environment): Promise<void> {
  for (const word of words) {
    await removeJob.run(readModuleReference(word), {}, environment);
    write('stdout', `removed ${word}\n`);
  }
}

export function defineModules(modules: Command): void {
  const define = (usage: string, description: string, options = {}): Command =>
    addOptions(modules.command(usage).description(description), 'Options:', {
      store: CATALOG_SETTINGS.store,
      ...options,
    });
  define('list', 'list the cached modules', LIST_OPTIONS).action((_, command) =>
    withEnvironment(setupOf(command), {}, (environment) => list(command, environment)),
  );
  const adding = define('add <input...>', 'add the modules of files, folders or archives', {
    ...ADD_OPTIONS,
    ...PATCH_OPTION,
  });
  addLimits(adding, READING_LIMITS).action(add);
  const { fetchUrl, fetchTimeout, fetchMaxSize, fetchMaxCount } = CATALOG_SETTINGS;
  define('fetch [name...]', 'download modules, and all that they import, into the cache', {
    ...FETCH_OPTIONS,
    fetchUrl,
    fetchTimeout,
    fetchMaxSize,
    fetchMaxCount,
  }).action((words, _, command) =>
    withEnvironment(setupOf(command), {}, (environment) => fetchInto(words, command, environment)),
  );
  define('show <name>', 'print a module as it was added; NAME@REVISION, or the newest').action((word, _, command) =>
    withEnvironment(setupOf(command), {}, (environment) => show(word, environment)),
  );
  define('remove <name@revision...>', 'remove revisions of modules').action((words, _, command) =>
    withEnvironment(setupOf(command), {}, (environment) => remove(words, environment)),
  );
}
