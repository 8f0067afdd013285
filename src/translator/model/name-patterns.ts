/** The entries of an option that takes `MODULE::NAME`, where `*` stands for any run of characters in either part. */

export const isPattern = (entry: string): boolean => entry.includes('*');

/** Takes each piece between two stars at its first place. That is never wrong, so there is no backtracking. */
export function matches(pattern: string, text: string): boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return text === pattern;
  let from = first.length;
  for (const piece of middle) {
    const at = text.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return from + last.length <= text.length && text.startsWith(first) && text.endsWith(last);
}

export function partsOfEntry(entry: string): [module: string, name: string] {
  const [module = '', name = ''] = entry.split('::');
  return [module, name];
}

const fixedLength = (pattern: string): number => pattern.replaceAll('*', '').length;

export class NamePatterns {
  private readonly exact: ReadonlySet<string>;
  private readonly patterns: readonly string[];

  constructor(readonly entries: readonly string[]) {
    this.exact = new Set(entries);
    this.patterns = entries
      .filter(isPattern)
      .reverse()
      .sort((a, b) => fixedLength(b) - fixedLength(a));
  }

  /** The first one wins: the exact name, then the pattern with the most fixed characters, then the later one. */
  matching(module: string, name: string): string[] {
    if (this.entries.length === 0) return [];
    const qualified = `${module}::${name}`;
    // No name holds a colon, so a star cannot reach into the other part.
    const patterns = this.patterns.filter((pattern) => matches(pattern, qualified));
    return this.exact.has(qualified) ? [qualified, ...patterns] : patterns;
  }

  /** The entries that are not among `matched`, although they are about one of these modules. */
  unmatched(matched: ReadonlySet<string>, modules: readonly string[]): string[] {
    const isAboutOne = (entry: string): boolean => modules.some((module) => matches(partsOfEntry(entry)[0], module));
    return [...this.exact].filter((entry) => !matched.has(entry) && isAboutOne(entry));
  }
}

const prepared = new WeakMap<readonly string[], NamePatterns>();

/** For code that gets an option's plain list, and asks about many names. */
export function patternsOf(entries: readonly string[]): NamePatterns {
  const patterns = prepared.get(entries) ?? new NamePatterns(entries);
  prepared.set(entries, patterns);
  return patterns;
}
