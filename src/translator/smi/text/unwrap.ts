/** Takes off what surrounds and interrupts a module that was saved from a web page or an RFC. */

import { createRequire } from 'node:module';
import type { Finding } from '../../diagnostics/findings.js';
import { SourceText } from '../../diagnostics/source.js';
import { pastGap } from './gaps.js';
import { stripGutter } from './gutter.js';
import { restoreColons } from './lost-colons.js';
import { stripMarkdown } from './markdown.js';
import { supplyName } from './nameless.js';
import { stripPageBreaks } from './pages.js';
import { stringTest } from './strings.js';

export interface Unwrapped {
  readonly source: SourceText;
  /** What was taken off, in words. */
  readonly removed: readonly string[];
  /** The repairs that have a place of their own, in the order of the text. */
  readonly repairs: readonly Finding[];
}

const TAG_NAMES =
  'html|head|body|title|meta|link|pre|code|tt|div|span|p|br|hr|a|b|i|u|em|strong|font|h[1-6]|table|tbody|tr|td|th|ul|ol|li|center|textarea';
const HTML_SIGN = /^(?![ \t]*--).*?<(?:!doctype html|html|body|pre|code|div|br|span|td|p)(?:\s[^<>]*)?\/?>/im;
const MARKUP = new RegExp(
  String.raw`<(script|style)\b[^<>]*>[^<]*</\1>|<!doctype[^<>]*>|</?(?:${TAG_NAMES})(?:\s[^<>]*)?/?>\n?|&#?\w{1,30};`,
  'gi',
);
const LINE_ENDING_TAG = /^<(?:br|\/p|\/div|\/tr|\/li|\/?pre|\/h\d|\/title)\b/i;

const ESCAPE = '\x1b';
const COLOUR_CODE = new RegExp(String.raw`${ESCAPE}\[[\d;]*[mK]`, 'g');

const HTML_GAP = /&nbsp;|<[^<>]*>/y;

/** The offset of the first DEFINITIONS that `::=` follows, with or without markup between them; else -1. */
function headerInHtml(text: string): number {
  for (const { 0: keyword, index } of text.matchAll(/DEFINITIONS/g)) {
    if (text.startsWith('::=', pastGap(text, index + keyword.length, HTML_GAP))) return index;
  }
  return -1;
}

function isHtml(text: string): boolean {
  const header = headerInHtml(text);
  if (header < 0) return false;
  const lineEnd = text.indexOf('\n', header);
  const rest = text.slice(header, Math.min(lineEnd < 0 ? text.length : lineEnd, header + 200));
  // A comment after the header may speak of tags.
  const lead = text.slice(0, header) + (header + rest.length === lineEnd ? rest.replace(/--.*/, '') : rest);
  return lead.includes('<') && HTML_SIGN.test(lead.replace(/"[^"\n]*"/g, '""'));
}

function stripHtml(source: SourceText): SourceText {
  const { decodeHTML } = createRequire(import.meta.url)('entities') as typeof import('entities');
  return source.edit(MARKUP, ([markup]) => {
    if (markup.startsWith('&')) return decodeHTML(markup).replace('\u00a0', ' ');
    return markup.endsWith('\n') || LINE_ENDING_TAG.test(markup) ? '\n' : '';
  });
}

/** Also without a byte-order mark. */
export function withPlainLineEnds(text: string): string {
  const plain = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return plain.includes('\r') ? plain.replace(/\r{0,2}\n|\r/g, '\n') : plain;
}

/** Line ends and odd spaces made plain. Every line and column stays where an editor shows it. */
function normalise(text: string): string {
  const plain = withPlainLineEnds(text);
  return plain.includes('\u00a0') ? plain.replaceAll('\u00a0', ' ') : plain;
}

function hasNulInString(text: string): boolean {
  const isInString = stringTest(text);
  for (const { index } of text.matchAll(/\0+/g)) if (isInString(index)) return true;
  return false;
}

/** Only a `thorough` run makes the searches that would slow down every module without errors. */
export function unwrap(file: string, text: string, thorough: boolean): Unwrapped {
  let source = new SourceText(file, normalise(text));
  const removed: string[] = [];
  const apply = (what: string, edited: SourceText): void => {
    if (edited !== source) removed.push(what);
    source = edited;
  };
  if (source.text.includes('\0')) {
    if (hasNulInString(source.text)) removed.push('NUL characters in strings');
    source = source.edit(/\0+/g, () => '');
  }
  if (source.text.includes(ESCAPE))
    apply(
      'colour codes',
      source.edit(COLOUR_CODE, () => ''),
    );
  if (isHtml(source.text)) apply('HTML markup', stripHtml(source));
  apply('the marks on every line', stripGutter(source));
  if (thorough) apply("Markdown's backslashes and code fences", stripMarkdown(source));

  const paged = source;
  const hasFormFeed = paged.text.includes('\f');
  const pages = thorough || hasFormFeed || paged.text.includes('[Page') ? stripPageBreaks(paged) : undefined;
  source = pages?.source ?? source;
  if (hasFormFeed) source = source.edit(/^\f+/gm, () => '');
  const withoutColons = source;
  const colons = thorough ? restoreColons(source) : undefined;
  source = colons?.source ?? source;
  const named = thorough ? supplyName(source) : undefined;
  source = named?.source ?? source;

  const moved = (findings: readonly Finding[] | undefined, earlier: SourceText): Finding[] =>
    findings?.map((finding) => ({ ...finding, at: source.follow(earlier, finding.at) })) ?? [];
  const repairs = [...moved(pages?.findings, paged), ...moved(colons?.findings, withoutColons)];
  if (named) repairs.push(named.finding);
  return { source, removed, repairs: repairs.sort((a, b) => a.at - b.at) };
}
