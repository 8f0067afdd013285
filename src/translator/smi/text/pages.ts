/**
 * Removes the page headers and footers of an RFC, an Internet-Draft or a manual. Between tokens, a line that looks like
 * one is no SMI anyway. In a string any line is legal, so it takes more than looks to remove it.
 */
import { type Finding, quote } from '../../diagnostics/findings.js';
import type { Replacement, SourceText } from '../../diagnostics/source.js';
import {
  fillsThePage,
  formOf,
  hasColumns,
  hasPageNumber,
  type Look,
  lookAfterPageNumber,
  lookOf,
  numberAtAnEnd,
} from './running-lines.js';
import { stringTest } from './strings.js';

interface Line {
  readonly text: string;
  readonly at: number;
  readonly form: string;
  readonly look: Look;
  readonly isInString: boolean;
  /** The white space on each side, blank lines included. */
  readonly before: string;
  readonly after: string;
}

/** Lines that may be running lines, with only white space between them. */
type Run = readonly Line[];

const SPACE = /\s*/y;
/** The second line of a title stands right under the first, towards the middle of the page. */
const CENTRED_BELOW = /^[ \t]*\n[ \t]{16,}$/;

/** The lines that may be running lines of an RFC, and those of a manual. */
function findCandidates(text: string): { inRfc: Line[]; inManual: Line[] } {
  const isInString = stringTest(text);
  const inRfc: Line[] = [];
  const inManual: Line[] = [];
  let previousEnd = 0;
  for (const { 0: found, index: at } of text.matchAll(/\S[^\n\f]*/g)) {
    const line = found.trimEnd();
    const look = lookOf(line);
    const manualLook = /^\d/.test(line) ? lookAfterPageNumber(line) : look;
    if (look || manualLook) {
      SPACE.lastIndex = at + line.length;
      const [before, after] = [text.slice(previousEnd, at), SPACE.exec(text)?.[0] ?? ''];
      const candidate = { text: line, at, form: formOf(line), isInString: isInString(at), before, after };
      if (look) inRfc.push({ ...candidate, look });
      if (manualLook) inManual.push({ ...candidate, look: manualLook });
    }
    previousEnd = at + line.length;
  }
  return { inRfc, inManual };
}

function runsOf(lines: readonly Line[]): Run[] {
  const runs: Line[][] = [];
  let nextStart = -1;
  for (const line of lines) {
    if (line.at !== nextStart) runs.push([]);
    runs.at(-1)?.push(line);
    nextStart = line.at + line.text.length + line.after.length;
  }
  return runs;
}

const isAtFormFeed = ({ before, after }: Line): boolean => before.includes('\f') || after.includes('\f');
const isNumber = (line: string | undefined): boolean => /^\d+$/.test(line ?? '');
const hasBlankLine = (space: string): boolean => space.indexOf('\n') !== space.lastIndexOf('\n');

/** A numbered footer and the next page's header, both as wide as a page and set off by blank lines. */
function isWholeBreak(footer: Line | undefined, header: Line | undefined): boolean {
  if (!footer || !header || !hasPageNumber(footer.text) || hasPageNumber(header.text)) return false;
  const isSetOff = hasBlankLine(footer.before) && hasBlankLine(header.after);
  return isSetOff && header.look === 'telling' && fillsThePage(footer.text) && fillsThePage(header.text);
}

function isEvident(line: Line, previous: Line | undefined, next: Line | undefined): boolean {
  if (line.look === 'title') return false;
  if (!line.isInString) return line.look === 'telling' || isAtFormFeed(line);
  if (isAtFormFeed(line)) return hasColumns(line.text) || line.text.startsWith('[');
  return isWholeBreak(line, next) || isWholeBreak(previous, line);
}

/** The forms that the test finds at least twice among the lines that stand between tokens. */
function repeatedForms(runs: readonly Run[], counts: (line: Line, run: Run, index: number) => boolean): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const run of runs) {
    for (const [index, line] of run.entries()) {
      if (!line.isInString && counts(line, run, index)) (seen.has(line.form) ? repeated : seen).add(line.form);
    }
  }
  return repeated;
}

/** The forms of the lines that show a page break by themselves, by coming again, or by standing at a form feed. */
function mainForms(runs: readonly Run[]): Set<string> {
  const forms = repeatedForms(runs, (line) => line.look === 'possible' || fillsThePage(line.text));
  for (const run of runs) {
    for (const [index, line] of run.entries()) {
      if (isEvident(line, run[index - 1], run[index + 1])) forms.add(line.form);
    }
  }
  return forms;
}

/** The words that come again between tokens, each time with another number in their line or beside it. */
function numberedForms(runs: readonly Run[]): Set<string> {
  const firstNumbers = new Map<string, string>();
  const forms = new Set<string>();
  for (const run of runs) {
    for (const [index, { text, form, isInString }] of run.entries()) {
      if (isInString || isNumber(text)) continue;
      const beside = [run[index - 1]?.text, run[index + 1]?.text].find(isNumber);
      const number = numberAtAnEnd(text) ?? beside;
      if (number === undefined) continue;
      if ((firstNumbers.get(form) ?? number) !== number) forms.add(form);
      firstNumbers.set(form, number);
    }
  }
  return forms;
}

/** Adds the other lines of those headers and footers. */
function withNeighbours(runs: readonly Run[], main: ReadonlySet<string>): Set<string> {
  const isBesideMain = (run: Run, index: number): boolean =>
    run.slice(Math.max(0, index - 2), index + 3).some(({ form }) => main.has(form));
  const forms = new Set([...main, ...repeatedForms(runs, (_, run, index) => isBesideMain(run, index))]);
  for (const run of runs) {
    for (const [index, line] of run.entries()) {
      if (line.isInString || !isBesideMain(run, index)) continue;
      if (hasColumns(line.text) || isAtFormFeed(line) || CENTRED_BELOW.test(line.before)) forms.add(line.form);
    }
  }
  return forms;
}

function findRunningLines(text: string): { runs: Run[]; main: Set<string> } {
  const { inRfc, inManual } = findCandidates(text);
  const runs = runsOf(inRfc);
  const main = mainForms(runs);
  if (main.size > 0) return { runs, main };
  const ofManual = runsOf(inManual);
  return { runs: ofManual, main: numberedForms(ofManual) };
}

/** Each page break's first and last line. */
function findBreaks(text: string): { first: Line; last: Line }[] {
  const { runs, main } = findRunningLines(text);
  if (main.size === 0) return [];
  const forms = withNeighbours(runs, main);
  const breaks: { first: Line; last: Line }[] = [];
  for (const run of runs) {
    let first: Line | undefined;
    let hasMain = false;
    for (const [index, line] of run.entries()) {
      if (!forms.has(line.form)) continue;
      first ??= line;
      hasMain ||= main.has(line.form);
      if (forms.has(run[index + 1]?.form ?? '')) continue;
      if (hasMain) breaks.push({ first, last: line });
      [first, hasMain] = [undefined, false];
    }
  }
  return breaks;
}

/** The findings' offsets are in the text as it was. */
export function stripPageBreaks(source: SourceText): { source: SourceText; findings: Finding[] } {
  const replacements: Replacement[] = [];
  const findings: Finding[] = [];
  for (const { first, last } of findBreaks(source.text)) {
    const from = first.at - first.before.length + Math.max(0, first.before.indexOf('\n'));
    const to = last.at + last.text.length + last.after.lastIndexOf('\n') + 1;
    // The line end that is left takes the place of the first line, so that the warning can point there.
    replacements.push({ from, to: first.at, text: '' }, { from: first.at, to, text: '\n' });
    const lines = quote(source.text.slice(first.at, last.at + last.text.length).replace(/\s+/g, ' '));
    const message = `a page break is removed${first.isInString ? ' from a string' : ''}: ${lines}`;
    findings.push({ code: 'page-break-removed', at: first.at, message });
  }
  return { source: source.replace(replacements), findings };
}
