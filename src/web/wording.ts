import type { Diagnostic } from '../diagnostics/diagnostic.js';

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const countOf = (severity: Diagnostic['severity'], diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

/** Joins the lines that a MIB's author has wrapped. Blank and indented lines stay, since they may be a list. */
export const reflowed = (text: string | undefined): string | undefined => text?.replace(/(?<=\S)\n(?=[^\s*-])/g, ' ');
