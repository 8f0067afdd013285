/** RFC 4180 */

/** A spreadsheet takes such a cell for a formula, even in quotes. An apostrophe before it makes it text. */
const FORMULA = /^(?:\s*[=+\-@]|[\t\r\n])/;
/** In many locales a spreadsheet also splits at a semicolon or a tab. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function cell(value: string): string {
  const text = FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (cells: readonly string[]): string => `${cells.map(cell).join(',')}\r\n`;
