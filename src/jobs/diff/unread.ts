/** A module that one side lacks may be in a file that could not be read. It is then neither removed nor added. */
import { posix } from 'node:path';
import type { Code } from '../../translator/diagnostics/codes.js';
import { type Diagnostic, fileDiagnostic } from '../../translator/diagnostics/diagnostic.js';

/** After these, there is no telling which modules a file holds. */
const HIDES_MODULES: ReadonlySet<string> = new Set<Code>([
  'no-module',
  'archive-unreadable',
  'line-breaks-lost',
  'string-unclosed',
  'module-truncated',
  'definitions-after-end',
]);

/** Outside every module, these are about one that was given by name, or about YANG that could not be read. */
const HIDES_A_FILE: ReadonlySet<string> = new Set<Code>(['module-not-found', 'syntax', 'limit-exceeded', 'not-lifted']);

export const hidesModules = ({ code, module }: Diagnostic): boolean =>
  HIDES_MODULES.has(code) || (HIDES_A_FILE.has(code) && module === null);

const stemOf = (file: string): string => posix.parse(file.replaceAll('\\', '/')).name.toLowerCase();

export class Unread {
  /** Whether the side has an error that leaves open which modules it has. */
  readonly isIncomplete: boolean;
  private readonly skipped: ReadonlyMap<string, Diagnostic>;

  constructor(diagnostics: readonly Diagnostic[]) {
    this.isIncomplete = diagnostics.some(hidesModules);
    const skipped = diagnostics.filter(({ code }) => code === 'file-skipped');
    this.skipped = new Map(skipped.map((diagnostic) => [stemOf(diagnostic.file), diagnostic]));
  }

  /** A file that is passed over is an error after all, if it is named like a module of the other side or like its file. */
  errorInPlaceOf(module: string, file: string): Diagnostic | undefined {
    const skipped = this.skipped.get(stemOf(file)) ?? this.skipped.get(module.toLowerCase());
    const message = `no module found in this file, but the other side has ${module} in ${file}`;
    return skipped && fileDiagnostic('no-module', skipped.file, message);
  }
}
