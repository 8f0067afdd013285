/** The closing line of a run that failed for want of modules. */

import { countOf, type Report } from '../pipeline/report.js';
import type { CatalogSettings } from '../sources/catalog.js';
import { inert } from './reporters/text.js';

export function missingAdvice(
  report: Pick<Report, 'missing' | 'diagnostics'>,
  { fetch, store }: CatalogSettings,
  isolated: boolean,
): string {
  const { missing, diagnostics } = report;
  if (missing.length === 0 || countOf('error', diagnostics) === 0) return '';
  const them = missing.length === 1 ? 'it' : 'them';
  const supply = `Give ${them} as input or with --path`;
  if (!fetch && store !== undefined && !isolated) {
    const count = missing.length === 1 ? '1 module is' : `${missing.length} modules are`;
    return `${inert(`${count} missing. ${supply}, or download ${them} with: mib2yang modules fetch ${missing.join(' ')}`)}\n`;
  }
  const download = fetch ? '' : `, or add --fetch to download ${them}`;
  return `${inert(`Missing: ${missing.join(', ')}. ${supply}${download}.`)}\n`;
}
