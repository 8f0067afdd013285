import { useRef } from 'preact/hooks';
import { workbench } from '../state/file-set.js';
import type { ListedModule } from './entries.js';

export interface Chosen {
  readonly entry: ListedModule | undefined;
  /** The file that is being typed in. It may have no entry, as when the service is down. */
  readonly held: string | undefined;
  hold(file: string | undefined): void;
}

/**
 * The entry that the address names. Typing may rename a module, break it, or give it the name of another, so from the
 * first keystroke to the next choice the page stays with the file, whatever the replies say.
 */
export function useChosen(entries: readonly ListedModule[], key: string | undefined): Chosen {
  const last = useRef<ListedModule | undefined>(undefined);
  const unnamed = useRef<string | undefined>(undefined);
  const typing = useRef<{ file: string | undefined; choice: string } | undefined>(undefined);
  const choice = `${workbench.generation.value} ${key}`;
  if (typing.current?.choice !== choice) typing.current = undefined;
  const held = typing.current?.file;

  const offered = held === undefined ? entries : entries.filter(({ file }) => file === held);
  const distance = ({ line }: ListedModule): number => Math.abs(line - (last.current?.line ?? 1));
  const entry =
    offered.find((one) => one.key === (key ?? unnamed.current)) ??
    offered.filter(({ file }) => file && file === last.current?.file).sort((a, b) => distance(a) - distance(b))[0] ??
    offered[0];
  if (key === undefined) unnamed.current = entry?.key;
  last.current = entry ?? last.current;
  const hold = (file: string | undefined): void => {
    typing.current = { file, choice };
  };
  return { entry, held, hold };
}
