/** Finds the few errors that the others follow from. */
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { firstFew, plural } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Cause, Report } from './report.js';

type Faults = Pick<Report, 'diagnostics' | 'missing'>;

const BLOCKED_NAMES_SHOWN = 5;

/** The errors, by the module that would have to be supplied or corrected. */
export function errorsByCause(diagnostics: readonly Diagnostic[]): Map<string | null, Diagnostic[]> {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return groupBy(errors, ({ cause, module }) => cause ?? module);
}

/** A module that is missing, or was only imported, has no errors in the report. Those of its importers stand in. */
export const firstErrorOf = (module: string | null, errors: readonly Diagnostic[] = []): Diagnostic | undefined =>
  errors.find((error) => error.module === module) ?? errors[0];

export function causesOf({ diagnostics, missing }: Faults): Cause[] {
  const absent = new Set(missing);
  const causes = [...errorsByCause(diagnostics)].flatMap(([module, errors]): Cause[] => {
    const blocks = [
      ...new Set(errors.flatMap((error) => (error.module === module ? [] : (error.module ?? [])))),
    ].sort();
    const first = firstErrorOf(module, errors);
    if (module === null || !first || blocks.length === 0) return [];
    const { code, message, file, line } = first;
    const fault = absent.has(module)
      ? { code: 'module-not-found', message: `${module} was not found` }
      : { code, message, file, line };
    return [{ module, ...fault, blocks, errors: errors.length }];
  });
  return causes.sort((a, b) => b.blocks.length - a.blocks.length || (a.module < b.module ? -1 : 1));
}

/** One sentence, without its full stop. */
export function describeCause({ module, file, blocks }: Cause): string {
  const fault = file === undefined ? 'was not found' : 'has errors';
  return `${module} ${fault}, which blocks ${plural(blocks.length, 'module')}: ${firstFew(blocks, BLOCKED_NAMES_SHOWN)}`;
}

/** A module that is missing may not be needed, and to supply it would then mend nothing. */
export const failsForWantOfModules = ({ diagnostics, missing }: Faults): boolean =>
  diagnostics.some(
    ({ severity, code, cause }) =>
      severity === 'error' && (cause === undefined ? code === 'module-not-needed' : missing.includes(cause)),
  );

/** Whether a module has an error that neither another module nor a corrected patch would mend. */
export const needsAnEdit = (faults: Faults): boolean =>
  !failsForWantOfModules(faults) &&
  !faults.diagnostics.some(({ code }) => code === 'patch-failed') &&
  faults.diagnostics.some(({ severity, module }) => severity === 'error' && module !== null);
