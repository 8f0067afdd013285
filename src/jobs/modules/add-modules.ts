/** Adds modules to the cache in four steps: it surveys the inputs, looks for clashes, writes, and updates the index. */

import { STORABLE_NAME } from '../../cache/folder-store.js';
import { Holdings } from '../../cache/holdings.js';
import { type Entry, type EntryKey, labelOf, type Store } from '../../cache/store.js';
import { type Diagnostic, fileDiagnostic } from '../../diagnostics/diagnostic.js';
import { isFailure, Mib2yangError } from '../../diagnostics/failure.js';
import { quote } from '../../diagnostics/findings.js';
import type { Packed } from '../../index/table.js';
import { newestRevision } from '../../model/revisions.js';
import type { Limits, StoringOptions } from '../../options/table.js';
import type { ModuleSyntax } from '../../smi/ast.js';
import { haveSameTokens } from '../../smi/lexer/same-tokens.js';
import type { ParseSettings } from '../../smi/parse.js';
import { sha256 } from '../../sources/digest.js';
import { asModuleFile, type Input, noModuleAmong } from '../../sources/inputs.js';
import { type ModuleFile, NO_REVISION } from '../../sources/module-source.js';
import { isLooserThan, parseModuleFile, preferred } from '../../sources/workspace.js';
import { lossToRival } from '../duplicate-modules.js';
import { countOf } from '../report.js';
import type { CachedModule } from './module-cache.js';
import { bytesOf, type Survey, survey } from './survey.js';

type Status = 'added' | 'replaced' | 'unchanged';

export interface Addition {
  readonly modules: readonly (CachedModule & { readonly status: Status })[];
  readonly diagnostics: readonly Diagnostic[];
}

/** How the command spreads the work over threads, and shows its progress. */
export interface AddingAids {
  /** One survey for each input, in their order. */
  readonly surveyAll?: (inputs: readonly Input[], settings: ParseSettings) => Promise<Survey[]>;
  readonly onStored?: (done: number, total: number) => void;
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
const RIVALS_NAMED = 3;

/** After a failure nothing more is started, and what has started is waited for. */
async function mapSeveralAtOnce<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: unknown[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [position, item] of queue) {
      if (failures.length > 0) return;
      results[position] = await map(item);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, () => work().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
  return results;
}

function moduleIn(file: ModuleFile, key: EntryKey, settings: ParseSettings): ModuleSyntax | undefined {
  const { modules } = parseModuleFile(file, file.read(), settings);
  const hasKey = (module: ModuleSyntax): boolean =>
    module.name === key.name && (newestRevision(module) ?? NO_REVISION) === key.revision;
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
  candidatesAmong(inputs: readonly Input[], surveys: readonly Survey[]): Candidate[] {
    const byLabel = new Map<string, Candidate[]>();
    for (const [position, { modules, sha256, diagnostics }] of surveys.entries()) {
      const input = inputs[position];
      if (!input) continue;
      for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
      for (const { key, packed } of modules) {
        if (!this.isStorable(key, input)) continue;
        const twins = byLabel.get(labelOf(key)) ?? [];
        if (twins.at(-1)?.input !== input) twins.push({ key, input, sha256, packed });
        byLabel.set(labelOf(key), twins);
      }
    }
    if (byLabel.size === 0 && countOf('error', this.diagnostics) === 0) this.diagnostics.push(noModuleAmong(inputs));
    return [...byLabel.values()].flatMap((twins) => this.choose(twins) ?? []);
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
    this.reportClash(candidate, 'is in the module cache with other text; the option replace overwrites it');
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

  private hasTokensOf(candidate: Candidate, entry: Entry): boolean {
    const file = { name: labelOf(entry), read: () => entry.content };
    const stored = moduleIn(file, entry, { ...this.settings, encoding: entry.encoding });
    return stored !== undefined && haveSameTokens(stored, this.copyOf(candidate).syntax);
  }

  /** The copy that a translation would use. Those with other tokens are reported. */
  private choose(twins: readonly Candidate[]): Candidate | undefined {
    if (twins.every(({ sha256 }) => sha256 === twins[0]?.sha256)) return twins[0];
    const copies = twins.map((twin) => this.copyOf(twin));
    const best = preferred(copies.map(({ syntax }) => syntax));
    const winner = copies.find(({ syntax }) => syntax === best);
    if (!winner) return undefined;
    const rivals: Candidate[] = [];
    for (const { candidate, syntax } of copies) {
      if (syntax === winner.syntax || haveSameTokens(syntax, winner.syntax)) continue;
      if (isLooserThan(winner.syntax, syntax)) {
        const { code, message } = lossToRival(syntax, winner.syntax);
        this.diagnostics.push({ ...fileDiagnostic(code, candidate.input.name, message), module: syntax.name });
      } else {
        rivals.push(candidate);
      }
    }
    if (rivals.length > 0) this.reportRivals(winner.candidate, rivals);
    return winner.candidate;
  }

  private reportRivals(winner: Candidate, rivals: readonly Candidate[]): void {
    const named = rivals.slice(0, RIVALS_NAMED).map(({ input }) => input.name);
    const more = rivals.length - named.length;
    const files = `${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
    const advice = this.options.keepGoing
      ? `${winner.input.name} is taken. To store another, add that file alone with the option replace`
      : `add only one of these files, or set keep-going, which takes ${winner.input.name}`;
    this.reportClash(winner, `has other text in ${files}; ${advice}`);
    for (const rival of rivals) this.reportClash(rival, `has other text in ${winner.input.name}; ${advice}`);
  }

  private reportClash({ key, input }: Candidate, how: string): void {
    const diagnostic = fileDiagnostic('cache-conflict', input.name, `${labelOf(key)} ${how}`);
    this.diagnostics.push({ ...diagnostic, module: key.name });
  }
}

async function updateIndex(store: Store, candidates: readonly Candidate[], settings: ParseSettings): Promise<void> {
  const byLabel = new Map(candidates.map((candidate) => [labelOf(candidate.key), candidate]));
  const prepared = (entry: Entry): Packed | undefined => {
    const candidate = byLabel.get(labelOf(entry));
    return candidate?.sha256 === entry.sha256 && entry.encoding === settings.encoding ? candidate.packed : undefined;
  };
  await new Holdings(store).update({ settings, prepared }, [...new Set(candidates.map(({ key }) => key.name))]);
}

/** Without `keepGoing`, it stores nothing if an input has an error or a module clashes. */
export async function addModules(
  store: Store,
  inputs: readonly Input[],
  options: StoringOptions,
  limits: Limits,
  { surveyAll, onStored }: AddingAids = {},
): Promise<Addition> {
  const encoding = options.encoding?.trim();
  const settings = { ...limits, encoding };
  const surveys = surveyAll ? await surveyAll(inputs, settings) : inputs.map((input) => survey(input, settings));
  const adder = new Adder(store, { ...options, encoding }, settings);
  const { diagnostics } = adder;
  const planned = await mapSeveralAtOnce(adder.candidatesAmong(inputs, surveys), async (candidate) => ({
    candidate,
    status: await adder.statusOf(candidate),
  }));
  for (const { candidate, status } of planned) if (!status) adder.reportClashWithCache(candidate);
  if (countOf('error', diagnostics) > 0 && !options.keepGoing) return { modules: [], diagnostics };

  let done = 0;
  const modules = await mapSeveralAtOnce(planned, async ({ candidate, status: intended }) => {
    const status = intended && (await adder.write(candidate, intended));
    onStored?.(++done, planned.length);
    const { name, revision } = candidate.key;
    return status ? [{ name, revision: revision === NO_REVISION ? null : revision, status }] : [];
  });
  await updateIndex(
    store,
    planned.map(({ candidate }) => candidate),
    settings,
  );
  return { modules: modules.flat(), diagnostics };
}
