/** Without keep-going a module with errors is not written, and the YANG of its importers would then not load. */

import { misleadingFindings } from '../../tools/lint/lint.js';
import { CODES, isError } from '../../translator/diagnostics/codes.js';
import type { Finding } from '../../translator/diagnostics/findings.js';
import type { Mapped } from '../../translator/mapping/context.js';
import { mapModule } from '../../translator/mapping/module.js';
import type { Module } from '../../translator/model/model.js';
import type { Run } from '../run.js';

export const hasErrors = ({ syntax, findings }: Module): boolean =>
  syntax.findings.some(isError) || findings.some(isError);

interface Verdict {
  /** The first finding that keeps the module from being written. */
  readonly fault: Finding | undefined;
  readonly imports: Mapped['imports'];
}

function describe(imported: Module, culprit: Module, fault: Finding): string {
  const { source } = culprit.syntax;
  const subject = imported === culprit ? 'has errors' : `needs ${culprit.name}, which has errors`;
  const first = `${source.file}:${source.locate(fault.at).line}: ${fault.message}`;
  return `the imported module ${imported.name} ${subject}, so neither is written without keep-going (${first})`;
}

export class WithheldImports {
  /** Modules with no error in themselves or their imports. Nearly all are like this, and the check needs no mapping. */
  private readonly sound = new WeakSet<Module>();
  private readonly verdicts = new WeakMap<Module, Verdict>();
  private readonly given: ReadonlySet<string>;

  constructor(private readonly run: Run) {
    this.given = new Set(run.givenNames());
  }

  /** An error for each of the modules that the YANG of `module` imports and that is withheld. */
  findingsFor(module: Module, imports: readonly Module[]): Finding[] {
    return imports.flatMap((imported): Finding[] => {
      if (imported === module) return this.findingsFor(module, this.verdictOn(module).imports);
      const found = this.firstWithheld(imported);
      if (!found) return [];
      const { syntax } = module;
      const { at } = syntax.imports.find((entry) => entry.module.text === imported.name)?.module ?? syntax;
      const { culprit, fault } = found;
      const cause = fault.cause ?? culprit.name;
      return [{ code: 'import-withheld', at, message: describe(imported, culprit, fault), cause }];
    });
  }

  private firstWithheld(start: Module): { culprit: Module; fault: Finding } | undefined {
    const reached = new Set([start]);
    for (const culprit of reached) {
      if (this.isSound(culprit)) continue;
      const { fault, imports } = this.verdictOn(culprit);
      if (fault) return { culprit, fault };
      for (const imported of imports) reached.add(imported);
    }
    return undefined;
  }

  private isSound(start: Module): boolean {
    // With strict, the mapping's warnings count too.
    if (this.run.options.strict) return false;
    const reached = new Set([start]);
    for (const module of reached) {
      if (this.sound.has(module)) continue;
      if (hasErrors(module)) return false;
      for (const imported of module.imports) reached.add(imported);
    }
    for (const module of reached) this.sound.add(module);
    return true;
  }

  private verdictOn(module: Module): Verdict {
    const known = this.verdicts.get(module);
    if (known) return known;
    const { options } = this.run;
    const mapped = mapModule(module, options);
    const findings = [...module.syntax.findings, ...module.findings, ...mapped.findings.list];
    // Strict judges the modules that this run writes, not those that it only reads.
    const isStrict = options.strict && (options.withImports || this.given.has(module.name));
    const isWarning = ({ code }: Finding): boolean =>
      CODES[code].severity === 'warning' && this.run.shows(code, module.name);
    const fault =
      findings.find(isError) ?? (isStrict ? [...findings, ...misleadingFindings(module)].find(isWarning) : undefined);
    const verdict = { fault, imports: mapped.imports };
    this.verdicts.set(module, verdict);
    return verdict;
  }
}
