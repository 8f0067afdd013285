/** A report as an HTTP reply. */
import { zipSync } from 'fflate';
import { plural } from '../../diagnostics/findings.js';
import type { StoringOptions, TranslationOptions } from '../../options/table.js';
import type { Addition } from '../../pipeline/add-modules.js';
import { countOf, type Report } from '../../pipeline/report.js';
import { FORMATS } from '../../views/formats.js';
import { jsonReply, problem, type Reply, withHeaders } from '../problems.js';
import type { Representation } from './protocol.js';

/** Fixed, so that the same input gives the same bytes. A zip keeps local time. */
const ZIP_TIME = new Date(2012, 6, 1);

export function countHeaders({ diagnostics }: Pick<Report, 'diagnostics'>): Reply['headers'] {
  const errors = countOf('error', diagnostics);
  return {
    'Mib2yang-Warnings': `${countOf('warning', diagnostics)}`,
    ...(errors > 0 ? { 'Mib2yang-Errors': `${errors}` } : {}),
  };
}

function missingAdvice(missing: readonly string[]): string {
  if (missing.length === 0) return '';
  const them = missing.length === 1 ? 'it' : 'them';
  return `. Missing: ${missing.join(', ')}. Send ${them} in the same request, or add ${them} to the module cache with POST /v1/modules`;
}

/** `further` has the members that this kind of report adds. */
export function unprocessable({ modules, diagnostics, missing }: Report, further: object = {}): Reply {
  const first = diagnostics.find(({ severity }) => severity === 'error');
  const more = countOf('error', diagnostics) - 1;
  const detail = `${first?.file}:${first?.line}:${first?.column}: ${first?.message}${more > 0 ? ` (and ${plural(more, 'more error')})` : ''}`;
  const listed = modules.map(({ content, ...module }) => ({ ...module, file: null }));
  return withHeaders(
    problem(422, detail + missingAdvice(missing), { modules: listed, diagnostics, missing, ...further }),
    countHeaders({ diagnostics }),
  );
}

export function additionReply(addition: Addition, { keepGoing }: StoringOptions): Reply {
  const { modules, diagnostics } = addition;
  if (countOf('error', diagnostics) === 0 || (keepGoing && modules.length > 0)) {
    const status = modules.some(({ status }) => status !== 'unchanged') ? 201 : 200;
    return withHeaders(jsonReply(status, addition), countHeaders(addition));
  }
  const [clash, ...others] = diagnostics.filter(({ code }) => code === 'cache-conflict');
  if (!clash) return unprocessable({ modules: [], diagnostics, missing: [] });
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  return withHeaders(problem(409, `${clash.file}: ${clash.message}${more}`, { diagnostics }), countHeaders(addition));
}

export function fileReply(type: string, disposition: string, body: Uint8Array): Reply {
  return { status: 200, headers: { 'Content-Type': type, 'Content-Disposition': disposition }, body };
}

type File = readonly [name: string, content: Buffer];

/** File names are YANG identifiers, so they are safe in a header and in an archive. */
export function filesOf({ modules }: Report): File[] {
  return modules.flatMap(({ file, content }) =>
    file && content !== undefined ? [[file, Buffer.from(content)] as const] : [],
  );
}

/** The report for a zip, which holds the modules' content already. */
export function reportFile(report: Report): Buffer {
  const modules = report.modules.map(({ content: _, ...module }) => module);
  return Buffer.from(`${JSON.stringify({ ...report, modules }, null, 2)}\n`);
}

export function zipReply(stem: string, files: readonly File[]): Reply {
  const zip = zipSync(Object.fromEntries(files), { level: 3, mtime: ZIP_TIME });
  return fileReply('application/zip', `attachment; filename="${stem}.zip"`, zip);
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
  if (report.diagnostics.length > 0) {
    // A module may be called `report`, and some file systems ignore case. No module's name holds a plus sign.
    const isTaken = files.some(([file]) => file.toLowerCase() === 'report.json');
    files.push([isTaken ? 'mib2yang+report.json' : 'report.json', reportFile(report)]);
  }
  return zipReply(format, files);
}

export function translationReply(report: Report, options: TranslationOptions, as: Representation): Reply {
  const failed = countOf('error', report.diagnostics) > 0;
  if (failed && !(options.keepGoing && report.modules.some(({ file }) => file))) return unprocessable(report);
  return withHeaders(represent(report, options, as), countHeaders(report));
}
