/** The one shape of a job, and what the command, the service's workers and the library give it to run. */
import type { EntryCache } from '../modules/cache/store-source.js';
import { Catalog, type CatalogSettings, type Sources } from '../modules/catalog.js';
import type { Diagnostic } from '../translator/diagnostics/diagnostic.js';
import { fileOfNamed } from './named-module.js';
import { type OptionTable, readOptions, type ValuesOf } from './options/kinds.js';
import { type Limits, TRANSLATION_OPTIONS, type TranslationOptions } from './options/table.js';
import { OutputMeter } from './output-meter.js';
import { type Modules, type ReportSettings, Run, type Surroundings } from './run.js';

/** A job is declared once, in its folder, and every shell runs it through that declaration. */
export interface Job<Table extends OptionTable, Inputs, Result> {
  readonly options: Table;
  run(inputs: Inputs, options: ValuesOf<Table> & ReportSettings, host: Host): Promise<Result>;
}

/** What a job does not set has its default. */
export type RunOptions = Partial<TranslationOptions> & ReportSettings;

export interface CallLimits extends Limits {
  /** For all the output of one call. Only the service sets it, since it holds that output in memory. */
  readonly maxReplySize?: number;
}

/** Plain data, so that it can go to a worker. */
export interface Setup {
  readonly catalog: CatalogSettings;
  readonly limits: CallLimits;
}

export interface HostOptions extends Omit<Surroundings, 'places' | 'meter'> {
  readonly entryCache?: EntryCache;
  /** Gets the problems of the search for modules, from a job whose result has no room for them. */
  readonly onNotes?: (notes: readonly Diagnostic[]) => void;
}

/** Serves one call of one job. */
export class Host {
  /** Set by the first run. Further runs share it, and so share the limit on downloads. */
  sources: Sources | undefined;
  readonly meter: OutputMeter;

  constructor(
    readonly catalog: Catalog,
    readonly limits: CallLimits,
    readonly options: HostOptions = {},
  ) {
    this.meter = new OutputMeter(limits.maxReplySize);
  }

  async runOn(modules: Modules, given: RunOptions): Promise<Run> {
    const options = readOptions(TRANSLATION_OPTIONS, {}, given);
    this.sources ??= this.catalog.sources(options.isolated, this.options.entryCache);
    const deliver = given.summary ? () => [] : this.options.deliver;
    const surroundings = { ...this.options, places: this.sources.inOrder, deliver, meter: this.meter };
    const run = new Run({ ...given, ...modules, options, limits: this.limits }, surroundings, modules.index);
    if (modules.mustExist) for (const reference of modules.named) await fileOfNamed(run, reference);
    return run;
  }
}

export async function withCatalog<Result>(
  settings: CatalogSettings,
  use: (catalog: Catalog) => Promise<Result>,
): Promise<Result> {
  const catalog = await Catalog.open(settings);
  try {
    return await use(catalog);
  } finally {
    await catalog.close();
  }
}

export function withHost<Result>(
  setup: Setup,
  options: HostOptions,
  use: (host: Host) => Promise<Result>,
): Promise<Result> {
  return withCatalog(setup.catalog, (catalog) => use(new Host(catalog, setup.limits, options)));
}
