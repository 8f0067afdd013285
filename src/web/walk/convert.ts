/** Sends a walk or a log of traps to the service, which tells one from the other. */
import type { DataReport } from '../../jobs/data/report.js';
import type { TrapsReport } from '../../jobs/traps/report.js';
import { reportFrom } from '../api.js';

export type Conversion = DataReport | TrapsReport;

export const isOfTraps = (report: Conversion | undefined): report is TrapsReport =>
  report !== undefined && 'traps' in report;

export async function convert(query: URLSearchParams, request: RequestInit): Promise<Conversion> {
  const report = await reportFrom<DataReport>(`data?${query}`, request);
  const isLog = report.diagnostics.some(({ code }) => code === 'walk-is-trap-log');
  return isLog ? reportFrom<TrapsReport>(`traps?${query}`, request) : report;
}
