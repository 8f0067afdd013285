/** What every job has at hand while it runs: its modules, and the rules for reporting on them. */

import type { FileSource } from '../modules/file-source.js';
import { type Input, type InputIndex, indexInputs, inputSource } from '../modules/inputs/inputs.js';
import { type ModuleReference, type Place, parseModuleReference } from '../modules/module-source.js';
import { type ParseAids, Workspace } from '../modules/workspace.js';
import type { Content } from '../tools/formats/format.js';
import { CODES, type Code } from '../translator/diagnostics/codes.js';
import {
  type Diagnostic,
  fileDiagnostic,
  type ReportingRules,
  toDiagnostics,
} from '../translator/diagnostics/diagnostic.js';
import type { Finding } from '../translator/diagnostics/findings.js';
import type { ModuleSyntax } from '../translator/smi/ast.js';
import type { Limits, TranslationOptions } from './options/table.js';
import type { OutputMeter } from './output-meter.js';

/** The modules that a job is given. Plain data, so that it can go to a worker. */
export interface Modules {
  readonly inputs: readonly Input[];
  /** Modules to take from the catalog. */
  readonly named: readonly ModuleReference[];
  /** A named module that is not found fails the whole call, and is no diagnostic. */
  readonly mustExist?: boolean;
  /** Of the inputs, if it has been made already. */
  readonly index?: InputIndex;
}

/** What a report holds, beyond what the options say. */
export interface ReportSettings {
  /** The codes of warnings and notes to leave out. */
  readonly ignore?: readonly string[];
  /** List the notes on style too. */
  readonly listsNotes?: boolean;
  /** Give no content, and say of each module what it was made from. */
  readonly summary?: boolean;
  /** Put the text of each module's file into its outcome. */
  readonly withSources?: boolean;
}

interface Assignment extends Modules, ReportSettings {
  readonly options: TranslationOptions;
  readonly limits: Limits;
}

export interface Surroundings extends ParseAids {
  /** Where modules are looked for, after the inputs. */
  readonly places: readonly Place[];
  readonly meter: OutputMeter;
  /** The process will answer many look-ups, so an index that makes later ones cheap is worth making. */
  readonly isLongLived?: boolean;
  /** Hears of the progress when the module cache's index has to be made. */
  readonly onIndexed?: ((done: number, total: number) => void) | undefined;
  /** Gets each file as soon as it is printed, and returns any faults in delivering it. The report then has no content. */
  readonly deliver?: ((file: string, content: Content) => readonly Diagnostic[]) | undefined;
  /** Whether a file that an earlier run delivered is still there, with this SHA-256. */
  readonly isDelivered?: ((file: string, digest: string) => boolean) | undefined;
}

function isShown(code: Code, { listsNotes, ignore, options }: Assignment): boolean {
  const { severity, level } = CODES[code];
  if (ignore?.includes(code) || (!listsNotes && severity === 'info')) return false;
  return level <= options.level || (options.strict && severity === 'warning');
}

/** An object that is written out in several places would report its faults at each. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ at, code, message }: Finding): string => `${at} ${code} ${message}`;
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}

function splitAtEquals(assignment: string): [name: string, value: string] {
  const at = assignment.indexOf('=');
  return [assignment.slice(0, at), assignment.slice(at + 1)];
}

/** Net-SNMP writes a dot before an OID. */
const readAssumedOid = (assignment: string): [string, string] => splitAtEquals(assignment.replace('=.', '='));

export class Run {
  readonly inputs: FileSource;
  readonly pins: readonly ModuleReference[];
  readonly assumedOids: ReadonlyMap<string, string>;
  readonly workspace: Workspace;
  private readonly rules: ReportingRules;
  private readonly notes: Diagnostic[] = [];

  constructor(
    readonly job: Assignment,
    readonly surroundings: Surroundings,
    readonly index: InputIndex = indexInputs(job.inputs),
  ) {
    const { options, limits } = job;
    this.inputs = inputSource(job.inputs, index);
    this.pins = options.pin.flatMap((pin) => parseModuleReference(pin) ?? []);
    this.assumedOids = new Map(options.assumeOid.map(readAssumedOid));
    this.rules = { strict: options.strict, maxDiagnostics: limits.maxDiagnostics, shows: (code) => isShown(code, job) };
    this.workspace = new Workspace(
      [{ origin: 'input', source: this.inputs }, ...surroundings.places],
      {
        ...limits,
        encoding: options.encoding,
        pins: new Map(this.pins.map(({ name, revision }) => [name, revision])),
        assumedOids: this.assumedOids,
        hints: new Map(options.hint.map(splitAtEquals)),
        ignoredHints: options.ignoreHint,
      },
      (code, file, message) => void this.notes.push(this.aboutFile(code, file, message)),
      surroundings,
    );
  }

  /** Whether the option `module` lets a module of this name through. */
  selects(name: string): boolean {
    const { module: selected } = this.job.options;
    return selected.length === 0 || selected.includes(name);
  }

  /** The names of the modules that the job is about: those of the inputs, and the named ones. */
  givenNames(): string[] {
    const names = [...this.inputs.moduleNames(), ...this.job.named.map(({ name }) => name)];
    return [...new Set(names)].filter((name) => this.selects(name));
  }

  /** Errors are always listed. */
  shows(code: Code): boolean {
    return CODES[code].severity === 'error' || this.rules.shows(code);
  }

  diagnosticsOf({ source, name }: ModuleSyntax, findings: readonly Finding[]): Diagnostic[] {
    const diagnostics = toDiagnostics(withoutRepeats(findings), source, name, this.rules);
    this.surroundings.meter.countDiagnostics(diagnostics);
    return diagnostics;
  }

  aboutFile(code: Code, file: string, message: string): Diagnostic {
    // A file that is passed over concerns no module, so strict leaves it a warning.
    return fileDiagnostic(code, file, message, this.job.options.strict && code !== 'file-skipped');
  }

  /** The problems that the search for modules has met since the last call. */
  takeNotes(): Diagnostic[] {
    return this.notes.splice(0);
  }
}
