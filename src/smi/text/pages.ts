/** Removes the page headers and footers of an RFC or an Internet-Draft. */
import type { SourceText } from '../../diagnostics/source.js';

/** A page's footer and the next one's header, with the blank lines around them. */
const PAGE_BREAK =
  /(?<=\n)(?<!\n\n)\n*(?![ \t]*--)[^\n"]{0,100}\[Page \d+\][ \t]*\n(?:[^\S\f]*\f(?:\s*[\n\f])?[^\n"]{0,200} {3}[^\n"]{0,200}\d{4}[ \t]*\n|\s*(?:RFC[ -]?\d+|Internet[ -]Draft|draft-)[^\n"]*\n)?[\n\f]*/gi;

export function stripPageBreaks(source: SourceText): SourceText {
  return source.text.includes('[Page ') ? source.edit(PAGE_BREAK, () => '') : source;
}

/** As wide as a page, with a gap in it and a number at its end. */
const RUNNING_LINE = /^(?=.{55,100}$)(?![ \t]*--)(?=.*\w {3,}\w)[^\n"{}(),]*(?:\(\w+\))?[^\n"{}()]*\d[ \t\f]*$/gm;
const SIGNS_OF_A_PAGE =
  /Expires|Internet[ -]Draft|(?:January|February|March|April|May|June|July|August|September|October|November|December),? \d{4}/i;

/**
 * Drafts written in a word processor have no `[Page n]`: their running lines are known only by coming
 * again and again. A description could have such lines too, so this is for modules that fail to parse.
 */
export function stripRunningLines(source: SourceText): SourceText {
  const formOf = (line: string): string => line.replace(/[\d\s]+/g, '');
  const counts = new Map<string, number>();
  for (const [line] of source.text.matchAll(RUNNING_LINE)) {
    if (SIGNS_OF_A_PAGE.test(line)) counts.set(formOf(line), (counts.get(formOf(line)) ?? 0) + 1);
  }
  return source.edit(RUNNING_LINE, ([line]) => ((counts.get(formOf(line)) ?? 0) >= 2 ? '' : line));
}
