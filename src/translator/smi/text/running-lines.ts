/** Judges by its looks alone whether a line may be the running header or footer of a page. */
import { OTHER_KEYWORDS } from '../generated/keywords.js';
import { anyOf, CLAUSE, MACRO, SPPI_CLAUSE } from './patterns.js';

/**
 * `telling`: it names a page or a draft, or is dated and as wide as a page.
 * `possible`: it is set in columns, with a date or a number.
 * `title`: it is plain words, which may belong to a running line beside it.
 */
export type Look = 'telling' | 'possible' | 'title';

const LONGEST_LINE = 160;
const PAGE_WIDTH = 55;

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}';
const YEAR = String.raw`(?:19|20)\d\d`;
const DATE = new RegExp(
  String.raw`(?<![\w-])${anyOf(
    String.raw`${MONTH}[.,]? {1,2}(?:\d\d?(?:st|nd|rd|th)?,? {1,2})?${YEAR}`,
    String.raw`\d\d?[/.-](?:\d\d?|${MONTH})[/.-](?:${YEAR}|\d\d)`,
    String.raw`${YEAR}-\d\d-\d\d`,
  )}\b`,
  'i',
);
const PAGE_NUMBER = /\[ {0,3}page {0,3}(?:\d+|[ivx]+)? {0,3}\]$|(?:^|\s)page(?: {1,3}\d+(?: of \d+)?| ?\[ ?\d+ ?\])$/i;
/** `page 5` may be the value of an OID. */
const OID_PARTS = /^[a-z][\w\s()-]*$/;
const DRAFT = /(?<![\w-])(?:expir(?:es|ation)|internet[ -]draft)(?!\w)|^RFC[ -]?\d+\s|(?<![\w-])draft-[\w-]+-\d\d\b/i;
const LAST_NUMBER = /\s(?:\d{1,4}|- ?\d{1,4} ?-|\[\d{1,4}\])$/;
const COLUMNS = /\S(?: {3}| {0,2}\t)/;
const CODE_OR_COMMENT = /["“”{}]|::=|\/\*|\*\/|^(?:--|\/\/|#)/;
const KEYWORD = new RegExp(String.raw`(?<![\w-])${anyOf(MACRO, CLAUSE, SPPI_CLAUSE, ...OTHER_KEYWORDS)}(?![\w-])`);
/** Two words in a row, the first with a capital, are no SMI unless one is a keyword. */
const TITLE = /^[A-Z][\w./&'-]*\s+\(?[A-Za-z&](?!.*(?:--|\(\s*-?\d))[^;|]*(?<![,.])$/;

export const hasColumns = (line: string): boolean => COLUMNS.test(line);
export const hasPageNumber = (line: string): boolean => PAGE_NUMBER.test(line) && !OID_PARTS.test(line);
export const fillsThePage = (line: string): boolean => line.length >= PAGE_WIDTH && hasColumns(line);

/** What stays the same from page to page. */
export const formOf = (line: string): string => line.replace(/[\d\s]+/g, '') || 'a number';

/** `line` has no white space at its ends. */
export function lookOf(line: string): Look | undefined {
  if (line.length > LONGEST_LINE || CODE_OR_COMMENT.test(line)) return undefined;
  const look = lookOfWords(line);
  return look && !KEYWORD.test(line) && !endsInComment(line) ? look : undefined;
}

/** A manual's running head is plain words. Its page number stands before them, after them, or on a line of its own. */
export function lookAfterPageNumber(line: string): Look | undefined {
  return /^\d{1,4}$/.test(line) ? 'title' : lookOf(line.replace(/^\d{1,4}\s+(?:[|–-]\s+)?/, ''));
}

export const numberAtAnEnd = (line: string): string | undefined => /^\d{1,4}(?!\S)|(?<=\s)\d{1,4}$/.exec(line)?.[0];

/** A footer may have a dash between its words, but what stands before the dashes of a comment is code. */
const endsInComment = (line: string): boolean => line.includes('--') && !/^[A-Z][\w.]*,?\s+[A-Za-z]/.test(line);

function lookOfWords(line: string): Look | undefined {
  if (hasPageNumber(line)) return 'telling';
  const isDated = DATE.test(line);
  const isNumbered = /^[A-Z]/.test(line) && LAST_NUMBER.test(line);
  if ((isDated || isNumbered) && DRAFT.test(line)) return 'telling';
  if (/^internet draft\b/i.test(line) || (isDated && fillsThePage(line))) return 'telling';
  if ((isDated && hasColumns(line)) || (isNumbered && fillsThePage(line))) return 'possible';
  return TITLE.test(line) ? 'title' : undefined;
}
