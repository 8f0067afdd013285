/** A report as an HTTP reply. */

import type { Addition } from '../../jobs/module-cache/add-modules.js';
import type { StoringOptions, TranslationOptions } from '../../jobs/options/table.js';
import {
  describeCause,
  errorsByCause,
  failsForWantOfModules,
  firstErrorOf,
  needsAnEdit,
} from '../../jobs/reports/causes.js';
import { countOf, LIBRARY_FILE, type Report } from '../../jobs/reports/report.js';
import { FORMATS } from '../../tools/formats/formats.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { plural } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { printable } from '../../translator/diagnostics/printable.js';
import type { Representation } from '../workers/protocol.js';
import { jsonReply, problem, type Reply, supplyAdvice, withHeaders } from './problems.js';
import { zipOf } from './zip.js';

const CAUSES_SHOWN = 3;

const INCOMPLETE_HEADING = 'These files lack something, because their modules have the errors below.\n';

type Faults = Pick<Report, 'diagnostics' | 'missing' | 'causes'>;

export function countHeaders({ diagnostics }: Pick<Report, 'diagnostics'>): Reply['headers'] {
  const errors = countOf('error', diagnostics);
  return {
    'Mib2yang-Warnings': `${countOf('warning', diagnostics)}`,
    ...(errors > 0 ? { 'Mib2yang-Errors': `${errors}` } : {}),
  };
}

export const reportReply = (report: Pick<Report, 'diagnostics'>, status = 200): Reply =>
  withHeaders(jsonReply(status, report), countHeaders(report));

const withPlace = (error: Diagnostic | undefined): string =>
  `${error?.file}:${error?.line}:${error?.column}: ${error?.message}`;

/** A sentence for each of the largest causes. Where no error follows from another, the first error stands for all. */
function describeErrors({ diagnostics, causes }: Faults): string[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const shown = causes.slice(0, CAUSES_SHOWN);
  const more = errors.length > 1 ? ` (and ${plural(errors.length - 1, 'more error')})` : '';
  if (shown.length === 0) return [withPlace(errors[0]) + more];
  const byCause = errorsByCause(errors);
  const others = shown.reduce((left, cause) => left - cause.errors, errors.length);
  return [
    ...shown.map(
      (cause) => `${describeCause(cause)} (${withPlace(firstErrorOf(cause.module, byCause.get(cause.module)))})`,
    ),
    ...(others > 0 ? [`The report has ${plural(others, 'more error')}`] : []),
  ];
}

/** A failure gives no module's output, not even that of the modules without errors. */
export function withoutOutput<Full extends Report>(report: Full): Full {
  const modules = report.modules.map(({ content, ...module }) => ({ ...module, file: null }));
  return { ...report, modules, yangLibrary: undefined };
}

/** `suggestedOptions` are sentences on what else can be asked for. The members of the report go into the problem. */
export function unprocessable(report: Faults, suggestedOptions: readonly string[] = []): Reply {
  const supply = failsForWantOfModules(report)
    ? [`Missing: ${report.missing.join(', ')}`, supplyAdvice(report.missing)]
    : [];
  const errors = describeErrors(report);
  const reason = errors.join('. ');
  const detail = [...errors, ...suggestedOptions, ...supply].join('. ');
  return withHeaders(problem(422, detail, { reason, modules: [], ...report }), countHeaders(report));
}

export function additionReply(addition: Addition, { keepGoing }: StoringOptions): Reply {
  const { modules, diagnostics } = addition;
  if (countOf('error', diagnostics) === 0 || (keepGoing && modules.length > 0)) {
    const status = modules.some(({ status }) => status !== 'unchanged') ? 201 : 200;
    return reportReply(addition, status);
  }
  const [clash, ...others] = diagnostics.filter(({ code }) => code === 'cache-conflict');
  if (!clash) return unprocessable({ diagnostics, missing: [], causes: [] });
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  return withHeaders(problem(409, `${clash.file}: ${clash.message}${more}`, { diagnostics }), countHeaders(addition));
}

export function fileReply(type: string, disposition: string, body: Uint8Array): Reply {
  return { status: 200, headers: { 'Content-Type': type, 'Content-Disposition': disposition }, body };
}

type File = readonly [name: string, content: Buffer];

/** File names are YANG identifiers, so they are safe in a header and in an archive. */
export function filesOf({ modules, yangLibrary }: Report): File[] {
  return [...modules, { file: LIBRARY_FILE, content: yangLibrary }].flatMap(({ file, content }) =>
    file && content !== undefined ? [[file, Buffer.from(content)] as const] : [],
  );
}

/** The report for a zip, which holds the modules' content already. */
export function reportFile({ yangLibrary, ...report }: Report): Buffer {
  const modules = report.modules.map(({ content: _, ...module }) => module);
  return Buffer.from(`${JSON.stringify({ ...report, modules }, null, 2)}\n`);
}

export function zipReply(stem: string, files: readonly File[]): Reply {
  const zip = zipOf(files);
  return fileReply('application/zip', `attachment; filename="${stem}.zip"`, zip);
}

/** Names each file that was written in spite of errors, with those errors. Empty if there is none. */
function incompleteFiles({ modules, diagnostics }: Report): string {
  const errors = groupBy(
    diagnostics.filter(({ severity, known }) => severity === 'error' || known),
    ({ module }) => module,
  );
  const entries = modules.flatMap(({ name, ok, file }) => {
    if (ok || !file) return [];
    const lines = (errors.get(name) ?? []).map((error) => `  ${error.file}:${error.line}: ${error.message}`);
    return `${[file, ...lines].map(printable).join('\n')}\n`;
  });
  return entries.length > 0 ? [INCOMPLETE_HEADING, ...entries].join('\n') : '';
}

function represent(report: Report, { format }: TranslationOptions, as: Representation): Reply {
  if (as === 'json') return jsonReply(200, report);
  const files = filesOf(report);
  const [only] = files;
  if (only && files.length === 1 && as === 'natural') {
    return fileReply(
      `${FORMATS[format].mediaType}; charset=utf-8`,
      `inline; filename="${only[0].slice(-200)}"`,
      only[1],
    );
  }
  // A module may be called `report`, and some file systems ignore case. No module's name holds a plus sign.
  const add = (name: string, content: Buffer): void => {
    const isTaken = files.some(([file]) => file.toLowerCase() === name.toLowerCase());
    files.push([isTaken ? `mib2yang+${name}` : name, content]);
  };
  if (report.diagnostics.length > 0) add('report.json', reportFile(report));
  const incomplete = incompleteFiles(report);
  if (incomplete) add('INCOMPLETE.txt', Buffer.from(incomplete));
  return zipReply(format, files);
}

/** What a client that got no output can ask for instead. */
function suggestedOptions({ modules }: Report, { keepGoing }: TranslationOptions): string[] {
  if (keepGoing || modules.length === 0) return [];
  const inputs = modules.filter(({ origin }) => origin === 'input');
  const given = inputs.length > 0 ? inputs : modules;
  const clean = given.filter(({ file }) => file).length;
  const lossy = 'without the parts that are in error';
  if (clean === 0)
    return [`Every module has errors, so partial=true would give nothing. keepGoing=true gives them ${lossy}`];
  const count = `${clean} of ${plural(given.length, 'module')} ${clean === 1 ? 'has' : 'have'} no errors`;
  return [`${count}: partial=true gives only those, and keepGoing=true also gives the others, ${lossy}`];
}

const patchAdvice = (report: Report): string[] =>
  needsAnEdit(report) ? ["A vendor's file can stay as it is: send your edit as a unified diff in the field patch"] : [];

export function translationReply(
  report: Report,
  options: TranslationOptions,
  as: Representation,
  partial = false,
): Reply {
  const failed = countOf('error', report.diagnostics) > 0;
  const hasOutput = report.modules.some(({ file }) => file);
  if (failed && !(hasOutput && (options.keepGoing || partial)))
    return unprocessable(withoutOutput(report), [...suggestedOptions(report, options), ...patchAdvice(report)]);
  // Only a zip has room for the report, which says what was left out.
  const representation = failed && partial && as === 'natural' ? 'zip' : as;
  return withHeaders(represent(report, options, representation), countHeaders(report));
}
