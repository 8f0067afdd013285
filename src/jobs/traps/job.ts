/** The job of turning snmptrapd's log into YANG notifications. It may run for weeks, so it hands on all that it makes. */

import { supportModule } from '../../modules/built-in/support-modules.js';
import type { Chunks } from '../../modules/inputs/archives/chunks.js';
import { DATA_FORMATS } from '../../tools/data/print/formats.js';
import { Readable } from '../../tools/data/readable/readable.js';
import { Schema } from '../../tools/data/schema.js';
import type { Frame, LogWarning } from '../../tools/data/traps/frames.js';
import { readTrap, type TrapText } from '../../tools/data/traps/read-trap.js';
import type { WalkFinding } from '../../tools/data/values/value-counts.js';
import type { ValueTable } from '../../tools/formats/json-types.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { errorCode, isFailure, messageOf } from '../../translator/diagnostics/failure.js';
import type { Module, OidNode } from '../../translator/model/model.js';
import { checkInputs, deviationsOutcome, openDataRun, translateWalked } from '../data/modules.js';
import { ObjectFinder } from '../data/objects.js';
import type { Environment } from '../environment.js';
import type { Job } from '../job.js';
import { TRAPS_OPTIONS, type TrapsOptions } from '../options/table.js';
import { assemble, type Outcome } from '../reports/outcomes.js';
import type { ModuleResult } from '../reports/report.js';
import type { Modules } from '../request.js';
import type { Run } from '../run.js';
import { libraryOutcome } from '../translate/yang-library.js';
import { type Converted, TrapConverter, type TrapSettings } from './converter.js';
import { readLog } from './log-input.js';
import type { TrapsReport } from './report.js';

export interface TrapListeners {
  /** Gets each trap's line, which the report then lacks. It may return false to end the run. */
  readonly onTrap?: ((line: string) => unknown) | undefined;
  /** Gets each YANG module before the first trap that needs it, and the deviations whenever they change. */
  readonly onModule?: ((module: ModuleResult) => void) | undefined;
  /** Gets the YANG library whenever it changes, after the modules that it lists. */
  readonly onLibrary?: ((yangLibrary: string) => void) | undefined;
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined;
}

interface TrapsInputs extends TrapListeners {
  readonly name: string;
  readonly log: Chunks;
  readonly modules: Modules;
  readonly withTables?: boolean;
}

const TOO_LONG = 'a trap is left out: its text is longer than SNMP allows, or its end cannot be found';

/** What a run has told so far. Each distinct thing is told once, and there is a limit to how many. */
class Told {
  readonly modules = new Map<string, ModuleResult>();
  readonly diagnostics = new Map<string, Diagnostic>();
  readonly missing = new Set<string>();
  yangLibrary: string | undefined;
  /** The latest outcome of each module. One that a trap has needed is no mere import any more. */
  private readonly listed = new Map<string, Outcome>();

  constructor(
    private readonly run: Run,
    private readonly inputs: TrapsInputs,
  ) {}

  outcomes(outcomes: readonly Outcome[]): void {
    for (const outcome of outcomes) {
      const { module, diagnostics, missing = [], entry, isImport } = outcome;
      if (entry && !(isImport && this.listed.has(entry.name))) this.listed.set(entry.name, outcome);
      for (const diagnostic of diagnostics)
        this.diagnostic(`${diagnostic.file} ${diagnostic.line} ${diagnostic.message}`, diagnostic);
      for (const name of missing) if (this.missing.size < this.run.limits.maxDiagnostics) this.missing.add(name);
      if (!module || this.modules.get(module.name)?.content === module.content) continue;
      this.modules.set(module.name, module);
      this.inputs.onModule?.(module);
    }
  }

  library(): void {
    const { yangLibrary, diagnostics } = libraryOutcome(this.run, [...this.listed.values()]);
    this.outcomes([{ diagnostics }]);
    if (yangLibrary && yangLibrary !== this.yangLibrary) this.inputs.onLibrary?.(yangLibrary);
    this.yangLibrary = yangLibrary;
  }

  finding({ code, line, message, module, topic = message }: WalkFinding): void {
    if (this.run.shows(code) && !this.diagnostics.has(topic))
      this.diagnostic(topic, { ...this.run.aboutFile(code, this.inputs.name, message), line, module });
  }

  private diagnostic(topic: string, diagnostic: Diagnostic): void {
    const isOver = this.diagnostics.size >= this.run.limits.maxDiagnostics;
    const message = 'further diagnostics are not listed; raise max-diagnostics to see them';
    const [key, told] = isOver
      ? [diagnostic.severity, { ...diagnostic, code: 'diagnostics-cut', message }]
      : [topic, diagnostic];
    if (this.diagnostics.has(topic) || this.diagnostics.has(key)) return;
    // A message may be a slice of the log, and only a copy lets go of that.
    this.diagnostics.set(structuredClone(key), structuredClone(told));
    this.inputs.onDiagnostic?.(told);
  }
}

async function convertTraps(
  inputs: TrapsInputs,
  { timeZone, ...given }: TrapsOptions,
  environment: Environment,
): Promise<TrapsReport> {
  const { format, widen, readable: isReadable } = given;
  const run = await openDataRun(inputs.modules, given, environment);
  const schema = new Schema(run.options, (module) => supportModule(module)?.yang.root);
  const settings: TrapSettings = {
    schema,
    widened: widen ? new Map() : undefined,
    readable: new Readable(),
    isReadable,
    timeZone,
    withTables: inputs.withTables ?? false,
  };
  const converter = new TrapConverter(await ObjectFinder.open(run, schema), settings);
  const told = new Told(run, inputs);
  told.outcomes(await checkInputs(run));

  /** For a `catch`. A stream cannot be read again, so it goes on while the module cache or a file is out of reach. */
  const outlive =
    (line: number) =>
    (error: unknown): undefined => {
      if (!inputs.onTrap || !(isFailure(error) || errorCode(error))) throw error;
      const message = `${messageOf(error)}. Until that is put right, traps may lack their names or their YANG`;
      told.finding({ code: 'modules-unreachable', line, message, module: null });
    };
  const convert = async (text: TrapText, line: number): Promise<Converted> =>
    (await converter.convert(text, line).catch(outlive(line))) ?? converter.withoutModules(text, line);

  const translated = new Set<Module>();
  let deviationsSize = 0;
  const describe = async (definitions: readonly OidNode[], line: number): Promise<void> => {
    const fresh = definitions.filter(({ module }) => !translated.has(module));
    const outcomes = fresh.length > 0 ? await translateWalked(run, fresh).catch(outlive(line)) : undefined;
    if (outcomes) {
      for (const { module } of fresh) translated.add(module);
      told.outcomes(outcomes);
    }
    const { widened, readable } = settings;
    const size = [...(widened?.values() ?? [])].reduce((sum, type) => sum + type.size, readable.leaves.size);
    if (size !== deviationsSize)
      told.outcomes([
        deviationsOutcome(run, { widened, readable: isReadable ? readable.leaves : undefined, dangling: [] }),
      ]);
    if (fresh.length > 0 || size !== deviationsSize) told.library();
    deviationsSize = size;
  };

  const traps = { total: 0, converted: 0, unknown: 0, unreadable: 0 };
  const lines: string[] = [];
  const tables: ValueTable[] = [];
  let inBase64 = 0;
  const take = async (frame: Frame | LogWarning): Promise<unknown> => {
    const { line } = frame;
    if (!('body' in frame)) return told.finding({ ...frame, module: null });
    traps.total++;
    const text = frame.body === undefined ? undefined : readTrap(frame, frame.body);
    for (const warning of text?.warnings ?? []) told.finding({ ...warning, module: null });
    const result = text && (await convert(text, line));
    for (const finding of result?.findings ?? [{ code: 'trap-unreadable', line, message: TOO_LONG, module: null }])
      told.finding(finding);
    if (!result?.trap) return traps.unreadable++;
    traps[result.trap.notification ? 'converted' : 'unknown']++;
    inBase64 += result.inBase64;
    if (result.table) tables.push(result.table);
    await describe(result.definitions, line);
    told.outcomes([{ diagnostics: run.takeNotes(), missing: result.missing }]);
    const printed = DATA_FORMATS[format].printTrap(result.trap);
    if (inputs.onTrap) return inputs.onTrap(printed);
    environment.meter.count(printed.length);
    return lines.push(printed);
  };
  await readLog(inputs.name, inputs.log, async (frames) => {
    for (const frame of frames) if ((await take(frame)) === false) return false;
    return true;
  });

  const hasStrays = [...told.diagnostics.values()].some(({ code }) => code === 'log-line-skipped');
  if (traps.total === 0 && hasStrays) {
    const message = "no trap was found; give snmptrapd's log in its default format, or use data for a walk";
    told.finding({ code: 'trap-unreadable', line: 1, message, module: null });
  }
  const report = assemble([
    ...[...told.modules.values()].map((module) => ({ module, diagnostics: [] })),
    { diagnostics: [...told.diagnostics.values()], missing: [...told.missing], yangLibrary: told.yangLibrary },
  ]);
  return {
    ...report,
    traps,
    ...(inBase64 > 0 && { inBase64 }),
    ...(inputs.withTables && { tables }),
    ...(!inputs.onTrap && { content: lines.join('') }),
  };
}

export const trapsJob: Job<typeof TRAPS_OPTIONS, TrapsInputs, TrapsReport> = {
  options: TRAPS_OPTIONS,
  run: convertTraps,
};
