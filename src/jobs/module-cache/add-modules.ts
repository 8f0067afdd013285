/** Adds modules to the cache in four steps: it reads the inputs, looks for clashes, writes, and updates the index. */

import { STORABLE_NAME } from '../../modules/cache/folder-store.js';
import { type EntryKey, labelOf, type Store, type StoredEntry } from '../../modules/cache/store.js';
import { storeCollection } from '../../modules/cache/store-collection.js';
import { sha256 } from '../../modules/files/digest.js';
import type { Packed } from '../../modules/index/table.js';
import { IndexUpdater } from '../../modules/index/updater.js';
import { asModuleFile, type Input, noModuleAmong } from '../../modules/inputs/inputs.js';
import { type ModuleFile, revisionOf } from '../../modules/module-source.js';
import { isLooserThan, parseModuleFile, preferred } from '../../modules/workspace.js';
import { type Diagnostic, fileDiagnostic } from '../../translator/diagnostics/diagnostic.js';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { firstFew, quote } from '../../translator/diagnostics/findings.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { haveSameTokens } from '../../translator/smi/lexer/same-tokens.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import { duplicateFinding } from '../duplicate-modules.js';
import type { Environment } from '../environment.js';
import type { Job } from '../job.js';
import { STORING_OPTIONS, type StoringOptions } from '../options/table.js';
import { countOf } from '../reports/report.js';
import { asCachedModule, type CachedModule, required } from './module-cache.js';
import { bytesOf, type PreparedInput, prepareAll } from './prepare-for-cache.js';
import { mapSeveralAtOnce } from './several-at-once.js';

type Status = 'added' | 'replaced' | 'unchanged';

export interface Addition {
  readonly modules: readonly (CachedModule & { readonly status: Status })[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface AddingInputs {
  readonly inputs: readonly Input[];
  readonly onStored?: (done: number, total: number) => void;
  /** Runs the part that reads and writes the cache, and may refuse to. `count` is the number of modules. */
  readonly guard?: (write: () => Promise<Addition['modules']>, count: number) => Promise<Addition['modules']>;
  /** The last chance to refuse, with what is about to become of each module. */
  readonly beforeWriting?: (planned: readonly (Status | undefined)[]) => void;
}

/** A module in one of the inputs. */
interface Candidate {
  readonly key: EntryKey;
  readonly input: Input;
  readonly sha256: string;
  readonly packed: Packed;
}

/** A candidate that had to be read again, because another file has its name and revision. */
interface Copy {
  readonly candidate: Candidate;
  readonly syntax: ModuleSyntax;
}

/** A write mostly waits for the disk or the database, so several run at once. */
const AT_ONCE = 8;
/** Each file of a clash has its own diagnostic, so a message need not name them all. */
const CLASHES_NAMED = 3;

function moduleIn(file: ModuleFile, key: EntryKey, settings: ParseSettings): ModuleSyntax | undefined {
  const { modules } = parseModuleFile(file, file.read(), settings);
  const hasKey = (module: ModuleSyntax): boolean => module.name === key.name && revisionOf(module) === key.revision;
  return preferred(modules.filter(hasKey));
}

const changedMeanwhile = ({ name }: Input): Mib2yangError =>
  new Mib2yangError('conflict', `${name} changed while it was being added; add it again`);

class Adder {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly store: Store,
    private readonly options: StoringOptions,
    private readonly settings: ParseSettings,
  ) {}

  /** One candidate for each name and revision among the inputs. */
  candidatesAmong(inputs: readonly Input[], prepared: readonly PreparedInput[]): Candidate[] {
    const byLabel = new Map<string, Candidate[]>();
    for (const [position, { modules, sha256, diagnostics }] of prepared.entries()) {
      const input = inputs[position];
      if (!input) continue;
      for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
      for (const { key, packed } of modules) {
        if (!this.isStorable(key, input)) continue;
        const duplicates = byLabel.get(labelOf(key)) ?? [];
        if (duplicates.at(-1)?.input !== input) duplicates.push({ key, input, sha256, packed });
        byLabel.set(labelOf(key), duplicates);
      }
    }
    if (byLabel.size === 0 && countOf('error', this.diagnostics) === 0) this.diagnostics.push(noModuleAmong(inputs));
    return [...byLabel.values()].flatMap((duplicates) => this.choose(duplicates) ?? []);
  }

  /** Undefined if the cache has other text, which must stay. */
  async statusOf(candidate: Candidate): Promise<Status | undefined> {
    try {
      const present = await this.store.get(candidate.key);
      if (!present) return 'added';
      if (present.sha256 === candidate.sha256 && present.encoding === this.options.encoding) return 'unchanged';
      if (this.options.replace) return 'replaced';
      return this.hasTokensOf(candidate, present) ? 'unchanged' : undefined;
    } catch (error) {
      if (isFailure(error, 'damaged')) return 'replaced';
      throw error;
    }
  }

  /** Returns what became of the candidate. A write is refused when another process has added the entry meanwhile. */
  async write(candidate: Candidate, planned: Status): Promise<Status | undefined> {
    if (planned === 'unchanged') return planned;
    const { key, input } = candidate;
    const entry = { ...key, content: bytesOf(input), encoding: this.options.encoding, sha256: candidate.sha256 };
    if (sha256(entry.content) !== candidate.sha256) throw changedMeanwhile(input);
    let status: Status | undefined = planned;
    while (status && status !== 'unchanged' && !(await this.store.write(entry, status === 'replaced')))
      status = await this.statusOf(candidate);
    if (!status) this.reportClashWithCache(candidate);
    return status;
  }

  reportClashWithCache(candidate: Candidate): void {
    this.reportClash(candidate, 'cache', 'is in the module cache with other text; the option replace overwrites it');
  }

  private isStorable({ name }: EntryKey, input: Input): boolean {
    if (STORABLE_NAME.test(name)) return true;
    const message = `${quote(name)} is too long a name for the module cache`;
    if (!this.options.keepGoing) throw new Mib2yangError('usage', `${input.name}: ${message}`);
    this.diagnostics.push(fileDiagnostic('cache-name-too-long', input.name, message));
    return false;
  }

  private copyOf(candidate: Candidate): Copy {
    const syntax = moduleIn(asModuleFile(candidate.input), candidate.key, this.settings);
    if (!syntax) throw changedMeanwhile(candidate.input);
    return { candidate, syntax };
  }

  private hasTokensOf(candidate: Candidate, entry: StoredEntry): boolean {
    const file = { name: labelOf(entry), read: () => entry.content };
    const stored = moduleIn(file, entry, { ...this.settings, encoding: entry.encoding });
    return stored !== undefined && haveSameTokens(stored, this.copyOf(candidate).syntax);
  }

  /** The copy that a translation would use. Those with other tokens are reported. */
  private choose(duplicates: readonly Candidate[]): Candidate | undefined {
    if (duplicates.every(({ sha256 }) => sha256 === duplicates[0]?.sha256)) return duplicates[0];
    const copies = duplicates.map((duplicate) => this.copyOf(duplicate));
    const best = preferred(copies.map(({ syntax }) => syntax));
    const chosen = copies.find(({ syntax }) => syntax === best);
    if (!chosen) return undefined;
    const clashing: Candidate[] = [];
    for (const { candidate, syntax } of copies) {
      if (syntax === chosen.syntax || haveSameTokens(syntax, chosen.syntax)) continue;
      if (isLooserThan(chosen.syntax, syntax)) {
        const { code, message } = duplicateFinding(syntax, chosen.syntax);
        this.diagnostics.push({ ...fileDiagnostic(code, candidate.input.name, message), module: syntax.name });
      } else {
        clashing.push(candidate);
      }
    }
    if (clashing.length > 0) this.reportClashes(chosen.candidate, clashing);
    return chosen.candidate;
  }

  private reportClashes(chosen: Candidate, clashing: readonly Candidate[]): void {
    const names = clashing.map(({ input }) => input.name);
    const advice = this.options.keepGoing
      ? `${chosen.input.name} is taken. To store another, add that file alone with the option replace`
      : `add only one of these files, or set keep-going, which takes ${chosen.input.name}`;
    this.reportClash(chosen, 'input', `has other text in ${firstFew(names, CLASHES_NAMED)}; ${advice}`);
    for (const other of clashing) this.reportClash(other, 'input', `has other text in ${chosen.input.name}; ${advice}`);
  }

  private reportClash({ key, input }: Candidate, clashesWith: 'cache' | 'input', how: string): void {
    const diagnostic = fileDiagnostic('cache-conflict', input.name, `${labelOf(key)} ${how}`);
    this.diagnostics.push({ ...diagnostic, module: key.name, clashesWith });
  }
}

async function updateIndex(store: Store, candidates: readonly Candidate[], settings: ParseSettings): Promise<void> {
  const byLabel = new Map(candidates.map((candidate) => [labelOf(candidate.key), candidate]));
  const prepared = (entry: StoredEntry): Packed | undefined => {
    const candidate = byLabel.get(labelOf(entry));
    return candidate?.sha256 === entry.sha256 && entry.encoding === settings.encoding ? candidate.packed : undefined;
  };
  const names = [...new Set(candidates.map(({ key }) => key.name))];
  try {
    await new IndexUpdater(storeCollection(store, settings, prepared)).update({ isComplete: true }, names);
  } catch (error) {
    // The modules are stored, so this is no refusal. The next reader of the index brings it up to date.
    if (!isFailure(error)) throw error;
  }
}

/** Without `keepGoing`, it stores nothing if an input has an error or a module clashes. */
async function addModules(
  { inputs, onStored, beforeWriting, guard = (write) => write() }: AddingInputs,
  options: StoringOptions,
  environment: Environment,
): Promise<Addition> {
  const { catalog, limits } = environment;
  const store = required(catalog.store);
  const encoding = options.encoding?.trim();
  const settings = { ...limits, encoding };
  const prepared = await prepareAll(inputs, encoding, environment);
  const adder = new Adder(store, { ...options, encoding }, settings);
  const { diagnostics } = adder;
  const candidates = adder.candidatesAmong(inputs, prepared);
  let isRefused = false;
  const modules = await guard(async () => {
    const planned = await mapSeveralAtOnce(candidates, AT_ONCE, async (candidate) => ({
      candidate,
      status: await adder.statusOf(candidate),
    }));
    for (const { candidate, status } of planned) if (!status) adder.reportClashWithCache(candidate);
    isRefused = countOf('error', diagnostics) > 0 && !options.keepGoing;
    if (isRefused) return [];
    beforeWriting?.(planned.map(({ status }) => status));

    let done = 0;
    const written = await mapSeveralAtOnce(planned, AT_ONCE, async ({ candidate, status: intended }) => {
      const status = intended && (await adder.write(candidate, intended));
      onStored?.(++done, planned.length);
      return status ? [{ ...asCachedModule(candidate.key), status }] : [];
    });
    return written.flat();
  }, candidates.length);
  if (!isRefused) await updateIndex(store, candidates, settings);
  return { modules, diagnostics };
}

export const addJob: Job<typeof STORING_OPTIONS, AddingInputs, Addition> = {
  options: STORING_OPTIONS,
  run: addModules,
};
