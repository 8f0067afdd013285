/** What a shell gives a job for one call: the places of modules, the limits, the caches and the workers. */
import { Catalog, type CatalogSettings } from '../modules/catalog.js';
import type { MemoryCache, Place } from '../modules/module-source.js';
import { View } from '../modules/view.js';
import type { Content } from '../tools/formats/format.js';
import type { Diagnostic } from '../translator/diagnostics/diagnostic.js';
import type { Limits } from './options/table.js';
import { OutputMeter } from './output-meter.js';
import type { Request } from './request.js';
import type { Progress, ResultCache, Workers } from './scheduler/protocol.js';

export interface CallLimits extends Limits {
  /** For all the output of one call. Only the service sets it, since it holds that output in memory. */
  readonly maxReplySize?: number;
}

/** Plain data, from which a worker opens the same environment. */
export interface EnvironmentSettings {
  readonly catalog: CatalogSettings;
  readonly limits: CallLimits;
}

/** Takes each file as soon as it is printed. The report then has no content. */
export interface Output {
  /** Returns any faults in delivering the file. */
  deliver(file: string, content: Content): readonly Diagnostic[];
  /** Undefined unless results are kept. */
  digestOf(content: Content): string | undefined;
  /** Whether a file that an earlier run delivered is still there, with this digest. */
  has(file: string, digest: string): boolean;
}

export interface Environment {
  readonly catalog: Catalog;
  readonly limits: CallLimits;
  readonly view: View;
  readonly meter: OutputMeter;
  /** Where modules are looked for, after the inputs. The runs of one call share them, and so the limit on downloads. */
  places?: readonly Place[];
  /** Only a process that answers many calls has it. */
  readonly memory?: MemoryCache;
  /** With it, an input whose result cannot have changed is not processed again. */
  readonly results?: ResultCache | undefined;
  readonly output?: Output | undefined;
  /** Other threads for a request of this job, if it is worth them. Without any, the calling thread does the work. */
  readonly startWorkers?: (job: string, request: Request) => Promise<Workers | undefined>;
  /** Gets the size of each file that this thread is about to parse. */
  readonly beforeParse?: (bytes: number) => void;
  readonly onProgress?: (progress: Progress) => void;
  /** Hears of the progress when the module cache's index has to be made. */
  readonly onIndexed?: (done: number, total: number) => void;
  /** Gets the problems of the search for modules, from a job whose result has no room for them. */
  readonly onNotes?: (notes: readonly Diagnostic[]) => void;
}

export function environmentOf(catalog: Catalog, limits: CallLimits, more: Partial<Environment> = {}): Environment {
  return { catalog, limits, view: new View(), meter: new OutputMeter(limits.maxReplySize), ...more };
}

export async function withEnvironment<Result>(
  settings: EnvironmentSettings,
  more: Partial<Environment>,
  use: (environment: Environment) => Promise<Result>,
): Promise<Result> {
  const catalog = await Catalog.open(settings.catalog);
  try {
    return await use(environmentOf(catalog, settings.limits, more));
  } finally {
    await catalog.close();
  }
}
