/** Takes out what Markdown adds to a module. Strings and comments may hold the same marks by right, and keep them. */
import type { SourceText } from '../../diagnostics/source.js';
import { stringTest } from './strings.js';

/** A comment, a code fence, or a backslash before punctuation or a line end (CommonMark sections 2.4, 4.5 and 6.7). */
const COMMENT_OR_MARK = /--[^\n"]*|^[ \t]*(?:```|~~~)[`~]{0,20}[ \t]?[\w.-]*[ \t]*$|\\([!-/:-@[-`{-~]|$)/gm;

export function stripMarkdown(source: SourceText): SourceText {
  const { text } = source;
  if (!['\\', '```', '~~~'].some((mark) => text.includes(mark))) return source;
  const isInString = stringTest(text);
  return source.edit(COMMENT_OR_MARK, ({ 0: found, 1: escaped = '', index }) =>
    found.startsWith('--') || isInString(index) ? found : escaped,
  );
}
