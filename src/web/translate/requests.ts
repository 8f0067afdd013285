/** The workbench asks for a summary of all its files, and then for one module at a time. */

import type { ModuleResult, Report } from '../../jobs/reports/report.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { call, curlCommand, posting, queryOf, reportFrom } from '../api.js';
import { packed } from '../archives.js';
import { baseName } from '../browser.js';
import { contentsOf, isEdit, toSend, workbench } from '../state/file-set.js';
import type { ListedModule } from './entries.js';
import { options } from './options.js';
import { withProgress } from './progress.js';

const lastSummaries = new WeakMap<readonly File[], Report>();

export async function summaryOf(files: readonly File[], signal: AbortSignal): Promise<Report | undefined> {
  if (files.length === 0) return undefined;
  const { profile, strict, lint, keepGoing } = options.value;
  const query = queryOf({ summary: true, strict, ...(!lint && { profile, keepGoing }) });
  const form = posting({ file: await toSend(files) }, signal);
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

/** Only what the module needs, so that one module of a large archive comes at once. */
async function filesFor(names: readonly string[]): Promise<readonly File[]> {
  const all = workbench.files.value;
  const contents = await contentsOf(all);
  const found = names.flatMap((name) => contents.get(name) ?? []);
  // The page does not look into an archive within an archive.
  if (found.length < names.length) return toSend(all);
  // Files of an archive stay in one, since a loose file wins over them.
  return [...groupBy(found, ({ upload }) => upload)].flatMap(([upload, files]) =>
    files[0]?.path === upload ? all.filter(({ name }) => name === upload) : packed(upload, files),
  );
}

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
    posting({ file: await filesFor(request.files) }, signal),
  );
  const result = modules.find((module) => module.name === name && module.content !== undefined);
  return { result, diagnostics: diagnostics.filter(({ module }) => module === name) };
}

/** Without `keepGoing`, it asks for the sound modules. */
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
  return reportFrom(`translate?${query}&summary=true`, posting({ file: await toSend(workbench.files.value) }, signal));
}

export async function zipOf(format: string, keepGoing: boolean): Promise<Blob> {
  const form = posting({ file: await toSend(workbench.files.value) });
  return (await call(`translate?${queryForZip(format, keepGoing)}`, form, 'application/zip')).blob();
}

/** An edited file of an archive has the name that its button Save gives it. */
export function curlForZip(format: string): string {
  const files = workbench.files.value;
  const names = files.map((file) => (isEdit(file, files) ? baseName(file.name) : file.name));
  return curlCommand(names, queryForZip(format, options.value.keepGoing), `${format}.zip`);
}
