import { setImmediate } from 'node:timers/promises';
import { type EntryKey, labelOf, type Store } from '../../modules/cache/store.js';
import { type ModuleReference, NO_REVISION } from '../../modules/module-source.js';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import type { Job } from '../job.js';
import { LISTING_OPTIONS } from '../options/table.js';

export interface CachedModule {
  readonly name: string;
  readonly revision: string | null;
}

export interface Listing {
  readonly modules: readonly (CachedModule &
    ({ readonly size: number; readonly sha256: string } | { readonly damaged: true }))[];
  /** The value of `after` for the next page; null on the last. */
  readonly next: string | null;
}

export const asCachedModule = ({ name, revision }: EntryKey): CachedModule => ({
  name,
  revision: revision === NO_REVISION ? null : revision,
});

export function required(store: Store | undefined): Store {
  if (!store)
    throw new Mib2yangError(
      'usage',
      'there is no module cache: no-cache is set, or there is no home folder and store is not set',
    );
  return store;
}

async function listModules(store: Store, after: EntryKey | undefined, limit: number): Promise<Listing> {
  const keys = await store.keys(after, limit + 1);
  const page = keys.slice(0, limit);
  const modules: Listing['modules'][number][] = [];
  // An entry that has not changed since the index checked it need not be read. Between reads, the service goes on.
  const rows = await store.index.rows(page.map(({ name }) => name));
  const checked = new Map(rows.map((row) => [`${row.name}@${row.revision} ${row.version}`, row]));
  for (const key of page) {
    try {
      const found = checked.get(`${labelOf(key)} ${key.version}`) ?? (await setImmediate().then(() => store.get(key)));
      if (found)
        modules.push({
          ...asCachedModule(key),
          size: 'content' in found ? found.content.length : (found.size ?? 0),
          sha256: found.sha256 ?? '',
        });
    } catch (error) {
      if (!isFailure(error, 'damaged')) throw error;
      modules.push({ ...asCachedModule(key), damaged: true });
    }
  }
  const last = page.at(-1);
  return { modules, next: last && keys.length > limit ? labelOf(last) : null };
}

export const notInCache = ({ name, revision }: ModuleReference): Mib2yangError =>
  new Mib2yangError('not-found', `${name}@${revision} is not in the module cache`);

async function removeModule(store: Store, { name, revision }: ModuleReference): Promise<void> {
  if (revision === undefined) {
    const there = (await store.versionsOf([name])).map(labelOf).sort().join(', ');
    throw new Mib2yangError(
      'usage',
      `name the revision to remove, as NAME@REVISION or NAME@none${there && `; the cache has ${there}`}`,
    );
  }
  if (!(await store.remove({ name, revision }))) throw notInCache({ name, revision });
}

/** It gives the page after this key, or the first. */
export const listJob: Job<typeof LISTING_OPTIONS, EntryKey | undefined, Listing> = {
  options: LISTING_OPTIONS,
  run: (after, { limit }, { catalog }) => listModules(required(catalog.store), after, limit),
};

export const removeJob: Job<Record<never, never>, ModuleReference, void> = {
  options: {},
  run: (reference, _, { catalog }) => removeModule(required(catalog.store), reference),
};
