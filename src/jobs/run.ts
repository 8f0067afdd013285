/** One request at work: its modules, and the rules for reporting on them. */

import type { NamesInFile } from '../modules/defined-names.js';
import type { FileSource } from '../modules/file-source.js';
import { type InputIndex, indexInputs, inputSource } from '../modules/inputs/inputs.js';
import type { ModuleFile } from '../modules/module-source.js';
import { formatModuleReference, type ModuleReference, parseModuleReference } from '../modules/module-source.js';
import { Workspace } from '../modules/workspace.js';
import { CODES, type Code } from '../translator/diagnostics/codes.js';
import { type Diagnostic, fileDiagnostic, toDiagnostics } from '../translator/diagnostics/diagnostic.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import type { Finding } from '../translator/diagnostics/findings.js';
import { NamePatterns } from '../translator/model/name-patterns.js';
import type { ModuleSyntax } from '../translator/smi/ast.js';
import type { Environment } from './environment.js';
import { readOptions } from './options/kinds.js';
import type { Limits, TranslationOptions } from './options/table.js';
import { TRANSLATION_OPTIONS } from './options/table.js';
import { sizeOfDiagnostics } from './output-meter.js';
import { IgnoreList } from './reports/ignore.js';
import type { ReportSettings, Request } from './request.js';

type RunOptions = TranslationOptions & ReportSettings;

function isShown(code: Code, options: RunOptions): boolean {
  const { severity, level } = CODES[code];
  if (!options.listsNotes && severity === 'info') return false;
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
  /** Holds what is derived from the run: see `memoised`. */
  readonly memo = new Map<unknown, unknown>();
  /** The request's options, with a default for each that it leaves out. */
  readonly options: RunOptions;
  readonly limits: Limits;
  readonly inputs: FileSource;
  readonly pins: readonly ModuleReference[];
  readonly assumedOids: ReadonlyMap<string, string>;
  readonly workspace: Workspace;
  readonly ignored: IgnoreList;
  private readonly notes: Diagnostic[] = [];

  constructor(
    readonly request: Request,
    readonly environment: Environment,
    readonly index: InputIndex,
  ) {
    const { catalog, limits, view, memory } = environment;
    const options = { ...request.options, ...readOptions(TRANSLATION_OPTIONS, {}, request.options) };
    environment.places ??= catalog.placesFor(options.isolated, view, memory);
    this.options = options;
    this.limits = limits;
    this.inputs = inputSource(request.inputs, index);
    this.pins = options.pin.flatMap((pin) => parseModuleReference(pin) ?? []);
    this.assumedOids = new Map(options.assumeOid.map(readAssumedOid));
    this.ignored = new IgnoreList(options.ignore, options.keepGoing);
    const hints = new Map(options.hint.map(splitAtEquals));
    this.workspace = new Workspace(
      this.inputs.files,
      [{ origin: 'input', source: this.inputs }, ...environment.places],
      {
        ...limits,
        encoding: options.encoding,
        pins: new Map(this.pins.map(({ name, revision }) => [name, revision])),
        assumedOids: this.assumedOids,
        hints,
        hintedNames: new NamePatterns([...hints.keys()]),
        ignoredHints: new NamePatterns(options.ignoreHint),
      },
      (code, file, message) => void this.notes.push(this.aboutFile(code, file, message)),
      memory,
      environment.beforeParse,
    );
  }

  /** Takes what other workers have found out about each input. */
  learnOfInputs(digests: readonly string[] | undefined, names: readonly NamesInFile[] | undefined): void {
    const { files } = this.inputs;
    for (const [position, file] of files.entries()) file.digest ??= digests?.[position];
    if (names) this.workspace.learnNames(new Map(files.map((file, position) => [file, names[position] ?? []])));
  }

  /** Undefined until the input has been parsed. */
  namesOfInput(position: number): NamesInFile | undefined {
    const file = this.inputs.files[position];
    return file && this.workspace.namesInInputs.get(file);
  }

  /** Whether the option `module` lets a module of this name through. */
  selects(name: string): boolean {
    const { module: selected } = this.options;
    return selected.length === 0 || selected.includes(name);
  }

  /** The names of the modules that the job is about: those of the inputs, and the named ones. */
  givenNames(): string[] {
    const names = [...this.inputs.moduleNames(), ...this.request.named.map(({ name }) => name)];
    return [...new Set(names)].filter((name) => this.selects(name));
  }

  /** Errors are always listed. */
  shows(code: Code, module: string | null = null): boolean {
    return CODES[code].severity === 'error' || (isShown(code, this.options) && !this.ignored.hides(code, module));
  }

  diagnosticsOf({ source, name }: ModuleSyntax, findings: readonly Finding[]): Diagnostic[] {
    const diagnostics = toDiagnostics(withoutRepeats(findings), source, name, {
      strict: this.options.strict,
      maxDiagnostics: this.limits.maxDiagnostics,
      shows: (code) => this.shows(code, name),
      isKnown: (finding) => this.ignored.isKnown(finding, name),
    });
    this.environment.meter.count(sizeOfDiagnostics(diagnostics));
    return diagnostics;
  }

  aboutFile(code: Code, file: string, message: string): Diagnostic {
    // A file that is passed over concerns no module, so strict leaves it a warning.
    return fileDiagnostic(code, file, message, this.options.strict && code !== 'file-skipped');
  }

  /** The file that holds a module which the request names. Throws if there is none, or only a damaged one. */
  async fileOfNamed(reference: ModuleReference): Promise<ModuleFile> {
    const syntax = await this.workspace.findWhole(reference.name, reference.revision);
    const file = syntax && this.workspace.fileOf(syntax);
    if (file) return file;
    const damage = this.takeNotes().find(({ code }) => code === 'cache-entry-damaged');
    if (damage) throw new Mib2yangError('damaged', damage.message);
    const message = `${formatModuleReference(reference)} is neither in the module cache nor built in`;
    throw new Mib2yangError('not-found', message);
  }

  /** The problems that the search for modules has met since the last call. */
  takeNotes(): Diagnostic[] {
    return this.notes.splice(0);
  }
}

export async function openRun(
  request: Request,
  environment: Environment,
  index = indexInputs(request.inputs),
): Promise<Run> {
  const run = new Run(request, environment, index);
  if (request.mustExist) for (const reference of request.named) await run.fileOfNamed(reference);
  return run;
}
