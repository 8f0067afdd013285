/** What the pipeline is asked to do, and how its outcomes add up to a report. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Limits, TranslationOptions } from '../options/table.js';
import type { Input } from '../sources/inputs.js';
import type { ModuleReference } from '../sources/module-source.js';
import { causesOf } from './causes.js';
import type { ModuleResult, Report } from './report.js';

/** Plain data, so that it can go to a worker. */
export interface Job {
  /** `resolve` only reports the faults of the modules, and `lint` runs every rule too. Neither emits anything. */
  readonly kind: 'translate' | 'lint' | 'resolve';
  readonly inputs: readonly Input[];
  /** Modules to take from the catalog. */
  readonly named: readonly ModuleReference[];
  readonly options: TranslationOptions;
  readonly limits: Limits;
  /** The codes of warnings and notes to leave out. */
  readonly ignore?: readonly string[];
  /** Say of each module what it was made from. */
  readonly summary?: boolean;
  /** Put the text of each module's file into its outcome. */
  readonly withSources?: boolean;
}

/** What came of one module, or of a file without any. */
export interface Outcome {
  readonly module?: ModuleResult;
  readonly diagnostics: readonly Diagnostic[];
  /** Those of `diagnostics` that concern its output file, as `--check` finds them. */
  readonly ofDelivery?: readonly Diagnostic[];
  readonly missing?: readonly string[];
  /** The modules that its output imports. */
  readonly imports?: readonly string[];
  readonly source?: readonly [file: string, text: string] | undefined;
  /** It was read, but `module` or a newer revision ruled it out. */
  readonly passedOver?: boolean;
}

export function assemble(outcomes: readonly Outcome[]): Report {
  const processed = new Set(
    outcomes.flatMap(({ module, passedOver }) => (module && !passedOver ? `${module.name}@${module.revision}` : [])),
  );
  const diagnostics = outcomes.flatMap(({ diagnostics }) => diagnostics);
  const missing = [...new Set(outcomes.flatMap(({ missing }) => missing ?? []))].sort();
  return {
    modules: outcomes.flatMap(({ module, passedOver }) =>
      !module || (passedOver && processed.has(`${module.name}@${module.revision}`)) ? [] : module,
    ),
    diagnostics,
    missing,
    causes: causesOf({ diagnostics, missing }),
  };
}
