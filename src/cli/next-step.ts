/** The closing line of a run that failed: what to do now. */

import { failsForWantOfModules, needsAnEdit } from '../jobs/reports/causes.js';
import type { Report } from '../jobs/reports/report.js';
import type { CatalogSettings } from '../modules/catalog.js';
import { isFailure, Mib2yangError } from '../translator/diagnostics/failure.js';
import { inert } from './reporters/text.js';

export function missingAdvice(
  report: Pick<Report, 'missing' | 'diagnostics'>,
  { fetch, store }: CatalogSettings,
  isolated: boolean,
): string {
  const { missing } = report;
  if (!failsForWantOfModules(report)) return '';
  const them = missing.length === 1 ? 'it' : 'them';
  const supply = `Give ${them} as input or with --path`;
  if (!fetch && store !== undefined && !isolated) {
    const count = missing.length === 1 ? '1 module is' : `${missing.length} modules are`;
    return `${inert(`${count} missing. ${supply}, or download ${them} with: mib2yang modules fetch ${missing.join(' ')}`)}\n`;
  }
  const download = fetch ? '' : `, or add --fetch to download ${them}`;
  return `${inert(`Missing: ${missing.join(', ')}. ${supply}${download}.`)}\n`;
}

/** For a translation that left modules out, and lacks none. */
export function correctionAdvice(report: Report, keepGoing: boolean): string {
  const { modules, diagnostics, causes } = report;
  const first = causes[0] ?? diagnostics.find(({ severity, module }) => severity === 'error' && module !== null);
  if (!first || keepGoing || modules.every(({ ok }) => ok)) return '';
  const patching = needsAnEdit(report) ? " A vendor's file can stay as it is: give your edit with --patch." : '';
  const advice = `Correct the errors, starting at ${first.file}:${first.line}, or add --keep-going to write what can be translated.${patching}`;
  return `${inert(advice)}\n`;
}

/** For the modules that a look-up or a walk lacks. With no names, it is not known which module would help. */
export function supplyAdvice(missing: readonly string[], { fetch }: CatalogSettings, isolated: boolean): string {
  if (missing.length === 0) {
    const seeingCache = isolated ? 'leave out --isolated and run' : 'run';
    return `Give a vendor's modules with --path. To get the standard ones, ${seeingCache}: mib2yang modules fetch --standard`;
  }
  const [names, them] = [missing.join(', '), missing.length === 1 ? 'it' : 'them'];
  return fetch ? `Give ${names} with --path` : `Add --fetch to download ${names}, or give ${them} with --path`;
}

/** The summary's line on the partial outlines among the output. */
export function partialOutlinesLine({ modules, diagnostics }: Report, catalog: CatalogSettings): string {
  const kept = new Set(diagnostics.flatMap(({ code, module }) => (code === 'output-kept' ? module : [])));
  const names = modules.flatMap(({ name, partial, file }) => (partial && file && !kept.has(name) ? name : []));
  if (names.length === 0) return '';
  const [outlines, modulesWord] =
    names.length === 1 ? ['a partial outline', 'module'] : ['partial outlines', 'modules'];
  const supply = `give ${names.length === 1 ? 'it' : 'them'} with --path${catalog.fetch ? '' : ', or add --fetch'}`;
  return `Written only as ${outlines}: ${names.sort().join(', ')}. For the real ${modulesWord}, ${supply}.\n`;
}

/** The summary's line on AGENT-CAPABILITIES statements, of which a plain translation has only the OIDs. */
export function capabilitiesLine({ modules }: Report): string {
  const [first, ...others] = modules.flatMap(({ name, capabilities = [] }) =>
    capabilities.map((own) => `${name}::${own}`),
  );
  if (!first) return '';
  const orOthers = others.length > 0 ? ` or another of the ${others.length + 1} AGENT-CAPABILITIES statements` : '';
  return `${inert(`For the modules that a device supports, and deviations for what it lacks, add --capabilities ${first}${orOthers}.`)}\n`;
}

/** Ends the failure of a look-up with the next step. Any other error comes back as it is. */
export function withSupplyAdvice(error: unknown, catalog: CatalogSettings, isolated: boolean): unknown {
  if (!isFailure(error) || !error.missing) return error;
  return new Mib2yangError(error.kind, `${error.message}. ${supplyAdvice(error.missing, catalog, isolated)}`);
}
