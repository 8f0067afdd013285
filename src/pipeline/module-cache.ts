/** Adding, listing and removing cached modules, for the command line and the service alike. */
import { type Diagnostic, toDiagnostics } from '../diagnostics/diagnostic.js';
import { isFailure, Mib2yangError } from '../diagnostics/failure.js';
import { quote } from '../diagnostics/findings.js';
import { newestRevision } from '../model/revisions.js';
import type { Limits } from '../options/table.js';
import { parseFile } from '../smi/parse.js';
import { contentOf, type Input, noModuleAmong, withoutModule } from '../sources/inputs.js';
import { type ModuleReference, NO_REVISION } from '../sources/module-source.js';
import { STORABLE_NAME } from '../sources/stores/folder-store.js';
import { type EntryKey, labelOf, type NewEntry, type Store } from '../sources/stores/store.js';
import { countOf } from './report.js';

export interface CachedModule {
  readonly name: string;
  readonly revision: string | null;
}

export interface Addition {
  readonly modules: readonly (CachedModule & { readonly status: 'added' | 'replaced' | 'unchanged' })[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Listing {
  readonly modules: readonly (CachedModule &
    ({ readonly size: number; readonly sha256: string } | { readonly damaged: true }))[];
  /** The value of `after` for the next page; null on the last. */
  readonly next: string | null;
}

const shown = ({ name, revision }: EntryKey): CachedModule => ({
  name,
  revision: revision === NO_REVISION ? null : revision,
});
const sameBytes = (a: NewEntry, b: NewEntry): boolean =>
  Buffer.compare(a.content, b.content) === 0 && a.encoding === b.encoding;

export function required(store: Store | undefined): Store {
  if (!store)
    throw new Mib2yangError(
      'usage',
      'there is no module cache: no-cache is set, or there is no home folder and store is not set',
    );
  return store;
}

/** A module is stored whatever it imports and whatever faults it has, so that the order of adding never matters. */
function entriesOf(
  inputs: readonly Input[],
  encoding: string | undefined,
  limits: Limits,
): { entries: NewEntry[]; diagnostics: Diagnostic[] } {
  const entries = new Map<string, NewEntry>();
  const diagnostics: Diagnostic[] = [];
  for (const input of inputs) {
    const content = Buffer.from(contentOf(input));
    const parsed = parseFile(input.name, content, { ...limits, encoding });
    if (parsed.modules.length === 0) diagnostics.push(withoutModule(input, parsed));
    for (const module of parsed.modules) {
      const lost = module.findings.filter(({ code }) => code === 'line-breaks-lost');
      diagnostics.push(
        ...toDiagnostics(lost, module.source, module.name, { strict: false, shows: () => true, maxDiagnostics: 1 }),
      );
      if (!STORABLE_NAME.test(module.name))
        throw new Mib2yangError('usage', `${quote(module.name)} is too long a name for the module cache`);
      const entry = { name: module.name, revision: newestRevision(module) ?? NO_REVISION, content, encoding };
      const twin = entries.get(labelOf(entry));
      if (twin && !sameBytes(twin, entry))
        throw new Mib2yangError('conflict', `the inputs hold two different texts of ${labelOf(entry)}`);
      entries.set(labelOf(entry), entry);
    }
  }
  if (entries.size === 0 && countOf('error', diagnostics) === 0) diagnostics.push(noModuleAmong(inputs));
  return { entries: [...entries.values()], diagnostics };
}

async function statusOf(
  store: Store,
  entry: NewEntry,
  replace: boolean,
): Promise<Addition['modules'][number]['status']> {
  try {
    const present = await store.get(entry);
    if (!present) return 'added';
    if (sameBytes(present, entry)) return 'unchanged';
  } catch (error) {
    if (isFailure(error, 'damaged')) return 'replaced';
    throw error;
  }
  if (replace) return 'replaced';
  throw new Mib2yangError(
    'conflict',
    `${labelOf(entry)} is in the module cache with other text; the option replace overwrites it`,
  );
}

/** Stores nothing if an input has an error, or if a module conflicts with what is there. */
export async function addModules(
  store: Store,
  inputs: readonly Input[],
  { replace, encoding }: { readonly replace: boolean; readonly encoding: string | undefined },
  limits: Limits,
): Promise<Addition> {
  const { entries, diagnostics } = entriesOf(inputs, encoding?.trim(), limits);
  if (countOf('error', diagnostics) > 0) return { modules: [], diagnostics };
  const planned = [];
  for (const entry of entries) planned.push({ entry, status: await statusOf(store, entry, replace) });
  const modules = [];
  for (let { entry, status } of planned) {
    // A write is refused when another process has added the entry meanwhile.
    while (status !== 'unchanged' && !(await store.write(entry, status === 'replaced')))
      status = await statusOf(store, entry, replace);
    modules.push({ ...shown(entry), status });
  }
  return { modules, diagnostics };
}

export async function listModules(store: Store, after: EntryKey | undefined, limit: number): Promise<Listing> {
  const keys = await store.keys(after, limit + 1);
  const page = keys.slice(0, limit);
  const modules: Listing['modules'][number][] = [];
  for (const key of page) {
    try {
      const entry = await store.get(key);
      if (entry) modules.push({ ...shown(key), size: entry.content.length, sha256: entry.sha256 });
    } catch (error) {
      if (!isFailure(error, 'damaged')) throw error;
      modules.push({ ...shown(key), damaged: true });
    }
  }
  const last = page.at(-1);
  return { modules, next: last && keys.length > limit ? labelOf(last) : null };
}

export async function removeModule(store: Store, { name, revision }: ModuleReference): Promise<void> {
  if (revision === undefined) {
    const there = (await store.versionsOf([name])).map(labelOf).sort().join(', ');
    throw new Mib2yangError(
      'usage',
      `name the revision to remove, as NAME@REVISION or NAME@none${there && `; the cache has ${there}`}`,
    );
  }
  if (!(await store.remove({ name, revision })))
    throw new Mib2yangError('not-found', `${name}@${revision} is not in the module cache`);
}
