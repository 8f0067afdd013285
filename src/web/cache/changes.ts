/** Reads and changes the service's module cache. */

import { type Abilities, ApiError, call, getJson, modulePath, posting, queryOf } from '../api.js';
import { cacheChanges, formOf, workbench } from '../state/file-set.js';
import { ask, notice } from '../state/notices.js';
import { uploadOf } from '../state/texts.js';
import { summaryOf } from '../translate/requests.js';
import { counted } from '../wording.js';

export interface Listed {
  readonly name: string;
  readonly revision: string | null;
  /** Absent if the entry is damaged. */
  readonly size?: number;
}

export const labelOf = ({ name, revision }: Listed): string => `${name}@${revision ?? 'none'}`;

/** Null if the service has no cache. */
export async function listAll(signal: AbortSignal): Promise<Listed[] | null> {
  if (!(await getJson<Abilities>('service', signal)).hasCache) return null;
  const modules: Listed[] = [];
  for (let after: string | null = ''; after !== null; ) {
    const page: { modules: Listed[]; next: string | null } = await getJson(
      `modules?${queryOf({ limit: '5000', after })}`,
      signal,
    );
    modules.push(...page.modules);
    after = page.next;
  }
  return modules;
}

const CLASHES = { cache: 'is in the module cache with other text', input: 'has other text in another file' };

export async function addToCache(
  files: readonly File[],
  settling: { replace?: boolean; keepGoing?: boolean } = {},
): Promise<void> {
  try {
    const { modules } = await (await call(`modules?${queryOf(settling)}`, posting(await formOf(files)))).json();
    notice.value = { text: `${counted(modules.length, 'module')} stored.` };
    cacheChanges.value++;
  } catch (error) {
    const diagnostics = (error instanceof ApiError && error.problem.diagnostics) || [];
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const inCache = errors.find(({ clashesWith }) => clashesWith === 'cache');
    const first = inCache ?? errors[0];
    if (!first || settling.keepGoing) throw error;
    const fault = first.clashesWith ? `${first.module} ${CLASHES[first.clashesWith]}` : first.message;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    const [offer, label] = inCache
      ? ['Replace what the cache has?', 'Replace']
      : ['Store the other modules?', 'Store the others'];
    if ((await ask(`${first.file}: ${fault}${more}. ${offer}`, label)) !== undefined)
      await addToCache(files, { ...settling, [inCache ? 'replace' : 'keepGoing']: true });
  }
}

/** The file has its module's name. Of two copies the newer would be shown, so an open file that has one makes way. */
export async function openOnTranslate(file: File): Promise<void> {
  await workbench.add([file]);
  for (;;) {
    const report = await summaryOf(workbench.files.value, new AbortController().signal);
    const used = report?.modules.find(({ name, sources }) => name === file.name && sources)?.sources?.files[0];
    const rival = used && uploadOf(workbench.files.value, used);
    if (!rival || rival.name === file.name) return;
    workbench.close(rival.name, `${rival.name} was closed, because it has another ${file.name}.`);
  }
}

/** False if the user thinks better of it. */
export async function removeFromCache(label: string): Promise<boolean> {
  if ((await ask(`Remove ${label} from the cache, for everyone?`, 'Remove it')) === undefined) return false;
  await call(modulePath(label), { method: 'DELETE' });
  return true;
}
