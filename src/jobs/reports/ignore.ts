/** The option `ignore`: what it hides, which errors it makes known, and which of its entries do nothing. */
import { CODES, type Code, isCode } from '../../translator/diagnostics/codes.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import type { Finding } from '../../translator/diagnostics/findings.js';
import { isPattern, NamePatterns, partsOfEntry } from '../../translator/model/name-patterns.js';

export class IgnoreList {
  private readonly patterns: NamePatterns;

  /** A code alone is about every module. */
  constructor(
    private readonly given: readonly string[],
    private readonly keepGoing: boolean,
  ) {
    this.patterns = new NamePatterns(given.map((entry) => (entry.includes('::') ? entry : `*::${entry}`)));
  }

  /** Errors are never hidden. */
  hides(code: Code, module: string | null): boolean {
    if (CODES[code].severity === 'error') return false;
    return module === null ? this.given.includes(code) : this.patterns.matching(module, code).length > 0;
  }

  /** Whether an error is named, or follows from errors that all are. */
  isKnown({ code, origins }: Finding, module: string): boolean {
    if (!this.keepGoing || CODES[code].severity !== 'error') return false;
    const isNamed = (entry: string): boolean => this.given.includes(entry);
    return isNamed(`${module}::${code}`) || Boolean(origins?.length && origins.every(isNamed));
  }

  /** The entries that these findings of a module match. */
  matchedBy(findings: readonly Finding[], module: string): string[] {
    if (this.given.length === 0) return [];
    const faults = new Set(findings.flatMap(({ code, origins = [] }) => [`${module}::${code}`, ...origins]));
    return [...faults].flatMap((fault) => this.patterns.matching(...partsOfEntry(fault)));
  }

  /** `canFind` says which codes the job looks for at all. A code alone is no claim that it occurs. */
  unmatched(matched: ReadonlySet<string>, modules: readonly string[], canFind: (code: Code) => boolean): string[] {
    return this.patterns.unmatched(matched, modules).filter((entry) => {
      const [, code] = partsOfEntry(entry);
      return this.given.includes(entry) && isCode(code) && canFind(code);
    });
  }

  /** For each entry that names one of these errors in vain, what would let that pass. */
  advice(diagnostics: readonly Diagnostic[]): Map<string, string> {
    const advice = new Map<string, string>();
    for (const { severity, code, module } of diagnostics) {
      if (severity !== 'error' || module === null || !isCode(code) || CODES[code].severity !== 'error') continue;
      const [entry] = this.patterns.matching(module, code);
      if (entry === undefined || advice.has(entry)) continue;
      const steps = [
        isPattern(entry) && `name its module, as in ${module}::${code}`,
        !this.keepGoing && 'add keep-going',
      ];
      advice.set(
        entry,
        `the option ignore hides no error; to let it pass as known, ${steps.filter(Boolean).join(', and ')}`,
      );
    }
    return advice;
  }
}
