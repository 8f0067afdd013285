/** Reads and writes the file of accepted changes. */
import { readFileSync } from 'node:fs';
import { fails } from '../jobs/diff/fail-on.js';
import { reviewed, type UnreviewedReport } from '../jobs/diff/review.js';
import type { DiffOptions } from '../jobs/options/table.js';
import { statIfThere } from '../modules/files/files.js';
import { entryOf, readAccepted, writeAccepted } from '../tools/diff/accepted.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import { plural } from '../translator/diagnostics/findings.js';
import { decode } from '../translator/smi/text/decode.js';
import { OutputFolder } from './output/output-folder.js';
import { write } from './output/terminal.js';
import { inert } from './reporters/text.js';

export function readAcceptedFile(file: string): string {
  if (statIfThere(file)?.isDirectory() !== false)
    throw new Mib2yangError('usage', `${file}: no such file. Make it with --write-accepted ${file}`);
  const { text } = decode(readFileSync(file));
  // A fault is found now, with the file's name, and not after the comparison.
  readAccepted(text, file);
  return text;
}

/** Adds the changes that fail to those of `options.accept`, and gives the file's new text. */
export function writeAcceptedFile(file: string, report: UnreviewedReport, options: DiffOptions): string {
  const before = new Set(readAccepted(options.accept ?? '').map(({ entry }) => entry));
  // An error may hide the change that an entry stands for.
  const stale = report.failed ? [] : reviewed(report, options).unmatched;
  const entries = new Set(before);
  for (const { entry } of stale) entries.delete(entry);
  const kept = entries.size;
  const failOn = options.failOn.every((kind) => kind === 'never') ? (['breaking'] as const) : options.failOn;
  const failing = report.changes.filter((change) => fails(change, failOn));
  for (const change of failing) entries.add(entryOf(change));
  const text = writeAccepted(entries, options.accept);
  new OutputFolder({ outDir: '.', check: false, inputPaths: [] }).write(file, text);
  const lines = [
    `${file} has ${plural(entries.size, 'accepted change')}, ${entries.size - kept} of them new. Review it, and pass it with --accept.`,
    ...stale.map(({ entry }) => `  Removed, since it matches no change: ${entry}`),
  ];
  write('stderr', lines.map((line) => `${inert(line)}\n`).join(''));
  return text;
}
