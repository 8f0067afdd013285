/** The workbench asks for a summary of all its files, and then for one module at a time. */
import type { ModuleResult, Report } from '../../pipeline/report.js';
import { call, curlCommand, posting, queryOf, reportFrom } from '../api.js';
import { contentsOf, workbench } from '../state/file-set.js';
import type { Entry } from './entries.js';
import { options } from './options.js';

export async function summaryOf(files: readonly File[], signal: AbortSignal): Promise<Report | undefined> {
  if (files.length === 0) return undefined;
  const { profile, strict, lint } = options.value;
  // It always keeps going, so that one module's errors do not show in every module that imports it.
  const query = queryOf({ summary: true, strict, ...(!lint && { profile, keepGoing: true }) });
  return reportFrom(`${lint ? 'lint' : 'translate'}?${query}`, posting({ file: files }, signal));
}

/** Only what the module needs, so that one module of a large archive comes at once. */
async function filesFor(names: readonly string[]): Promise<readonly File[]> {
  const all = workbench.files.value;
  const contents = await contentsOf(all);
  const found = names.flatMap((name) => contents.get(name) ?? []);
  // The page does not look into an archive within an archive.
  if (found.length < names.length) return all;
  return found.map(({ name, read }) => new File([read() as BlobPart], name));
}

export interface Translation {
  readonly result: ModuleResult | undefined;
  readonly diagnostics: Report['diagnostics'];
}

export async function translationOf(
  { name, request, supplied }: Entry,
  format: string,
  signal: AbortSignal,
): Promise<Translation | undefined> {
  if (!request) return undefined;
  const { profile, strict } = options.value;
  const query = queryOf({
    format,
    profile,
    strict,
    keepGoing: true,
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

function queryForAll(format: string): URLSearchParams {
  const { profile, strict, keepGoing } = options.value;
  return queryOf({ format: format !== 'yang' && format, profile, strict, keepGoing, withImports: true });
}

export async function zipOfAll(format: string): Promise<Blob> {
  return (
    await call(`translate?${queryForAll(format)}`, posting({ file: workbench.files.value }), 'application/zip')
  ).blob();
}

export const curlForAll = (format: string): string =>
  curlCommand(workbench.files.value, queryForAll(format), `${format}.zip`);
