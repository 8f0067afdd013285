/** The workbench asks for a summary of all its files, and then for one module at a time. */

import type { ModuleResult, Report } from '../../jobs/reports/report.js';
import { call, curlCommand, posting, queryOf, reportFrom } from '../api.js';
import { baseName } from '../browser.js';
import { formOf, workbench } from '../state/file-set.js';
import { notice } from '../state/notices.js';
import { holds, isTyped } from '../state/texts.js';
import type { ListedModule } from './entries.js';
import { options } from './options.js';
import { withProgress } from './progress.js';

const lastSummaries = new WeakMap<readonly File[], Report>();

export async function summaryOf(files: readonly File[], signal: AbortSignal): Promise<Report | undefined> {
  if (files.length === 0) return undefined;
  const { profile, strict, lint, keepGoing } = options.value;
  const query = queryOf({ summary: true, strict, ...(!lint && { profile, keepGoing }) });
  const form = posting(await formOf(files), signal);
  const report = await withProgress(signal, (headers) =>
    reportFrom<Report>(`${lint ? 'lint' : 'translate'}?${query}`, { ...form, headers }),
  );
  lastSummaries.set(files, report);
  return report;
}

/** The names of the modules in these files. */
export async function modulesIn(files: readonly File[], signal: AbortSignal): Promise<Set<string>> {
  const report = lastSummaries.get(files) ?? (await summaryOf(files, signal));
  return new Set(report?.modules.map(({ name }) => name));
}

/** Only what the module needs, so that one module of a large folder comes at once. */
const filesFor = (names: readonly string[]): File[] =>
  workbench.files.value.filter((file) => names.some((name) => holds(file, name)));

export interface Translation {
  readonly result: ModuleResult | undefined;
  readonly diagnostics: Report['diagnostics'];
}

export async function translationOf(
  { name, request, supplied }: ListedModule,
  format: string,
  signal: AbortSignal,
): Promise<Translation | undefined> {
  if (!request) return undefined;
  const { profile, extensionPrefix, strict } = options.value;
  const query = queryOf({
    format,
    profile,
    extensionPrefix,
    strict,
    keepGoing: true,
    positions: true,
    module: request.module,
    withImports: Boolean(supplied),
  });
  const { modules, diagnostics } = await reportFrom<Report>(
    `translate?${query}`,
    posting(await formOf(filesFor(request.files)), signal),
  );
  const result = modules.find((module) => module.name === name && module.content !== undefined);
  return { result, diagnostics: diagnostics.filter(({ module }) => module === name) };
}

/** Without `keepGoing`, it asks for the modules without errors. */
function queryForZip(format: string, keepGoing: boolean): URLSearchParams {
  const { profile, extensionPrefix, strict } = options.value;
  return queryOf({
    format: format !== 'yang' && format,
    profile,
    extensionPrefix,
    strict,
    keepGoing,
    partial: !keepGoing,
    withImports: true,
  });
}

/** Lint writes nothing, another format has its own errors, and strict judges the imports in a zip too. */
export const summaryTellsZip = (format: string): boolean =>
  format === 'yang' && !options.value.lint && !options.value.strict;

/** The report of the zip, without its files. */
export async function summaryOfZip(format: string, signal: AbortSignal): Promise<Report> {
  const query = queryForZip(format, options.value.keepGoing);
  return reportFrom(`translate?${query}&summary=true`, posting(await formOf(workbench.files.value), signal));
}

export async function zipOf(format: string, keepGoing: boolean): Promise<Blob> {
  const form = posting(await formOf(workbench.files.value));
  return (await call(`translate?${queryForZip(format, keepGoing)}`, form, 'application/zip')).blob();
}

/** Also tells the user what the command needs that is not on disk yet. */
export async function curlForZip(format: string): Promise<string> {
  const { file, patch } = await formOf(workbench.files.value);
  const toSave = [...file, ...patch].filter(isTyped);
  if (toSave.length > 0) {
    const names = toSave.map(({ name }) => baseName(name)).join(' and ');
    notice.value = { text: `Before you run the command, save ${names} in the folder where you run it.`, toSave };
  }
  const parts = [...file, ...patch].map((one) => ({
    field: patch.includes(one) ? 'patch' : 'f',
    name: one.name,
    path: isTyped(one) ? baseName(one.name) : one.name,
  }));
  return curlCommand(parts, queryForZip(format, options.value.keepGoing), `${format}.zip`);
}
