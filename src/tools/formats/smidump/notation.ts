/** What several of smidump's formats write alike. */
import type { Access, Status } from '../../../translator/model/model.js';

export const STATUS_FLAGS: Readonly<Record<Status, string>> = { current: '+', deprecated: 'x', obsolete: 'o' };

/** The flags say whether an object can be read, written, and sent in a notification. */
export const ACCESSES: Readonly<Record<Access, { readonly word: string; readonly flags: string }>> = {
  'not-accessible': { word: 'noaccess', flags: '---' },
  'accessible-for-notify': { word: 'notifyonly', flags: '--n' },
  'read-only': { word: 'readonly', flags: 'r-n' },
  'read-write': { word: 'readwrite', flags: 'rwn' },
  'read-create': { word: 'readwrite', flags: 'rwn' },
};

/** Pads each cell to the widest of its column. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
      .join(' ')
      .trimEnd(),
  );
}
