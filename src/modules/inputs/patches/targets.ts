/** Finds the inputs that the names in a patch stand for. */
import { posix, resolve } from 'node:path';
import { hasText, type Input } from '../inputs.js';
import type { FileChange } from './read-patch.js';

/** What a text is called that came without a name. */
const NAMELESS = /^(?:stdin|source-1)$/;

const plain = (name: string): string => posix.normalize(name.replaceAll('\\', '/')).replace(/\.gz$/i, '');

/** What the file may be called, the likeliest first. */
export function namesOf({ oldName, newName }: FileChange): string[] {
  const prefixLength = oldName.startsWith('a/') && newName.startsWith('b/') ? 2 : 0;
  const [old, new_] = [plain(oldName.slice(prefixLength)), plain(newName.slice(prefixLength))];
  const original = old.replace(/\.orig$/, '');
  // `diff -ru old new` writes two folders that need not exist any more.
  const shared = original.split('/');
  while (shared.length > 0 && !`/${new_}`.endsWith(`/${shared.join('/')}`)) shared.shift();
  return [...new Set([original, new_, shared.join('/'), old])].filter((name) => name !== '');
}

/** A whole name wins over an ending. `folder` is where the inputs' names start, if they are paths on disk. */
export function targetsOf(change: FileChange, inputs: readonly Input[], folder: string | undefined): Input[] {
  const files = inputs
    .filter(hasText)
    .map((input) => ({ input, path: plain(folder === undefined ? input.name : resolve(folder, input.name)) }));
  const names = namesOf(change);
  type Test = (file: (typeof files)[number]) => boolean;
  const tests: Test[] = [
    // Only this tells a.mib from a.mib.gz.
    ({ input }) => `${input.name}.orig` === change.oldName,
    ...names.flatMap((name): Test[] => [
      ({ input }) => plain(input.name) === name,
      ({ path }) => path === name || path.endsWith(`/${name}`),
    ]),
    // A file that is uploaded loses its folders.
    ({ path }) => names.some((name) => name.endsWith(`/${path}`)),
    ({ input }) => files.length === 1 && NAMELESS.test(input.name),
  ];
  const test = tests.find((one) => files.some(one));
  return test ? files.filter(test).map(({ input }) => input) : [];
}
