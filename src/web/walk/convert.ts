/** Sends a walk or a log of traps to the service, which tells one from the other. */
import type { DataReport } from '../../jobs/data/report.js';
import type { TrapsReport } from '../../jobs/traps/report.js';
import { posting, reportFrom } from '../api.js';

export type Conversion = DataReport | TrapsReport;

export const isOfTraps = (report: Conversion | undefined): report is TrapsReport =>
  report !== undefined && 'traps' in report;

/** A log seldom names its zone, so its times are taken to be in the browser's. */
export const pathOf = (route: 'data' | 'traps', query: URLSearchParams): string =>
  route === 'data'
    ? `data?${query}`
    : `traps?${query}&timeZone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}`;

export async function convert(query: URLSearchParams, request: RequestInit): Promise<Conversion> {
  const report = await reportFrom<DataReport>(`${pathOf('data', query)}&tables=true`, request);
  const isLog = report.diagnostics.some(({ code }) => code === 'walk-is-trap-log');
  return isLog ? reportFrom<TrapsReport>(`${pathOf('traps', query)}&tables=true`, request) : report;
}

/** The service tells a walk or a log by its start. */
const START_SIZE = 1 << 16;

/** Undefined if the file is a walk or a log. */
export async function whyNoWalk(file: File): Promise<string | undefined> {
  const start = /\.t?gz$/i.test(file.name) ? file : new File([file.slice(0, START_SIZE)], file.name);
  const { diagnostics } = await reportFrom<DataReport>('data?keepGoing=true', posting({ walk: [start] }));
  return diagnostics.find(({ code }) => code === 'no-walk')?.message;
}
