/** What a job is asked to do. All of it is plain data, so that it can go to a worker. */
import type { Input } from '../modules/inputs/inputs.js';
import type { ModuleReference } from '../modules/module-source.js';
import type { TranslationOptions } from './options/table.js';

export interface Modules {
  readonly inputs: readonly Input[];
  /** Modules to take from the catalog. */
  readonly named: readonly ModuleReference[];
  /** A named module that is not found fails the whole call, and is no diagnostic. */
  readonly mustExist?: boolean;
}

/** What a report holds, beyond what the options say. */
export interface ReportSettings {
  /** List the notes on style too. */
  readonly listsNotes?: boolean;
  /** Give no content, and say of each module what it was made from. */
  readonly summary?: boolean;
  /** Write the modules that have errors too, whatever `keepGoing` says. */
  readonly writesFaultyModules?: boolean;
  /** Add the text of each module's file to the report. */
  readonly withSources?: boolean;
}

export interface Request extends Modules {
  /** What a job does not set has its default. */
  readonly options: Partial<TranslationOptions> & ReportSettings;
}
