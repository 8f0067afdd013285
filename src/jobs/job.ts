import type { Environment } from './environment.js';
import type { OptionTable, ValuesOf } from './options/kinds.js';
import type { ReportSettings } from './request.js';

/** The shape of every job: its options, and a function from inputs to a result. Each shell calls that function. */
export interface Job<Table extends OptionTable, Inputs, Result> {
  readonly options: Table;
  run(inputs: Inputs, options: ValuesOf<Table> & ReportSettings, environment: Environment): Promise<Result>;
}
