/** The dates of a MODULE-IDENTITY (RFC 2578 section 2, ExtUTCTime). */
import { Findings, quote } from '../diagnostics/findings.js';
import type { ModuleIdentity, ModuleSyntax, Word } from '../smi/ast.js';
import type { Revision } from './model.js';

const WELL_FORMED = /^(?:\d\d)?\d{6}(?:[01]\d|2[0-4])[0-5]\dZ$/;
const FIRST_YEAR_OF_SNMP = 88;

type DateParts = readonly [year: number, month: number, day: number];

const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month, 0)).getUTCDate();
const isYear = (year: number): boolean => year >= 1900 && year < 2200;
const isDate = ([year, month, day]: DateParts): boolean =>
  isYear(year) && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

function readingsInWords(written: string): DateParts[] {
  const words = written.toLowerCase().split(/[\s,/-]+/);
  const month = MONTHS.findIndex((name) => words.some((word) => word.startsWith(name))) + 1;
  const year = words.find((word) => /^\d{4}$/.test(word));
  const day = words.find((word) => /^\d\d?$/.test(word));
  return month && year ? [[Number(year), month, Number(day ?? 1)]] : [];
}

/** The ways to read a date, likeliest first. */
function readings(written: string): DateParts[] {
  const separated = /^\s*(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)/.exec(written);
  if (separated) return [[Number(separated[1]), Number(separated[2]), Number(separated[3])]];
  const digits = /^\s*(\d{6,})/.exec(written)?.[1];
  if (!digits) return readingsInWords(written);
  const field = (from: number, length = 2): number => Number(digits.slice(from, from + length));
  const short: DateParts = [field(0) + (field(0) < FIRST_YEAR_OF_SNMP ? 2000 : 1900), field(2), field(4)];
  const long: DateParts = [field(0, 4), field(4), field(6)];
  if (digits.length === 8 && !isYear(long[0]) && isYear(field(4, 4))) return [[field(4, 4), field(2), field(0)]];
  if (digits.length === 12) return isYear(long[0]) ? [long] : [short];
  return digits.length === 10 || digits.length < 8 ? [short, long] : [long, short];
}

function repaired([year, month, day]: DateParts): DateParts {
  if (month > 12 && isDate([year, day, month])) return [year, day, month];
  const realMonth = Math.min(12, Math.max(1, month));
  return [year, realMonth, Math.min(daysIn(year, realMonth), Math.max(1, day))];
}

function readDate({ text, at }: Word, findings: Findings): string | undefined {
  const candidates = readings(text).filter(([year]) => isYear(year));
  const exact = candidates.find(isDate);
  const parts = exact ?? (candidates[0] && repaired(candidates[0]));
  const date = parts?.map((field) => String(field).padStart(2, '0')).join('-');
  if (!date) findings.add('date-malformed', at, `${quote(text)} is no date; it is kept in the module's description`);
  else if (exact !== candidates[0] || !WELL_FORMED.test(text))
    findings.add('date-malformed', at, `${quote(text)} is read as ${date}`);
  return date;
}

/** With the time of day, since a module can be revised twice in one day. A later one sorts later. */
export const timeOf = (written: Word): string =>
  `${readDate(written, new Findings()) ?? ''} ${/(\d{4})Z$/.exec(written.text)?.[1] ?? ''}`;

export function revisionsOf(identity: ModuleIdentity, findings: Findings): Revision[] {
  const byDate = new Map<string, { date: string | undefined; written: string; descriptions: string[] }>();
  const add = (written: Word, description: Word | undefined): void => {
    const date = readDate(written, findings);
    const revision = byDate.get(date ?? written.text) ?? { date, written: written.text, descriptions: [] };
    byDate.set(date ?? written.text, revision);
    if (description) revision.descriptions.push(description.text);
  };
  for (const { date, description } of identity.revisions) add(date, description);
  if (identity.lastUpdated) add(identity.lastUpdated, undefined);
  return [...byDate.values()].sort((a, b) => ((a.date ?? '') < (b.date ?? '') ? 1 : a.date === b.date ? 0 : -1));
}

/** A module's newest date. */
export function newestRevision(syntax: ModuleSyntax): string | null {
  const identity = syntax.definitions.find((definition) => definition.kind === 'MODULE-IDENTITY');
  return (identity && revisionsOf(identity, new Findings())[0]?.date) ?? null;
}
