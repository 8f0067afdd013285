/** Figures that characterise modules, in the tables of smidump's format of this name. */

import type { Module } from '../../../translator/model/model.js';
import { isSmiV2 } from '../../lint/queries.js';
import { type OutputFormat, view } from '../format.js';
import { complexityTable, indexComplexityTable } from './complexity.js';
import { definitionTables, nodesOf, typesOf } from './definitions.js';
import { type Row, table } from './tables.js';
import { usageTables } from './usage.js';

/** Oldest first. Language and size are known only of the newest. */
function revisionRows(module: Module): Row[] {
  const size = typesOf([module]).length + nodesOf([module], 'scalar', 'column', 'notification').length;
  const version = isSmiV2(module) ? 'SMIv2' : 'SMIv1';
  const facts = [module.syntax.language === 'SPPI' ? 'SPPI' : version, size];
  const dates = module.revisions.flatMap(({ date }) => date ?? []).reverse();
  if (dates.length === 0) return [[module.name, ...facts, '-', '----------']];
  return dates.map((date, index) => [module.name, ...(index === dates.length - 1 ? facts : ['-', '-']), index, date]);
}

/** One set of tables for all the modules. */
function printMetrics(modules: readonly Module[]): string {
  const [first] = modules;
  const title =
    first && modules.length === 1
      ? `${first.name} module metrics`
      : `united module metrics [${modules.length} modules]`;
  const parts = [
    table(
      title,
      [
        ['MODULE', 8],
        ['LANGUAGE', 9],
        ['SIZE', 6],
        ['REVISION', 9],
        ['DATE', 11],
      ],
      modules.flatMap(revisionRows),
    ),
    ...definitionTables(modules),
    complexityTable(modules),
    ...usageTables(modules),
    ...indexComplexityTable(modules),
  ];
  return `${parts.join('\n\n')}\n`;
}

export const metrics: OutputFormat = {
  ...view('.metrics', (module) => printMetrics([module])),
  printUnified: printMetrics,
};
