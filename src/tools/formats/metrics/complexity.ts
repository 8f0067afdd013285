/** Weighs objects and indexes by the work that they mean for an agent. The weights are those that smidump's figures show. */
import { hull } from '../../../translator/model/intervals.js';
import { isWritable, type Module, type OidNode, type Type } from '../../../translator/model/model.js';
import { isInteger } from '../../../translator/model/standard-names.js';
import { nodesOf } from './definitions.js';
import { byCount, type Row, sum, table } from './tables.js';

const INDEX_WEIGHT = 3;

/** 1 for a number, 2 for a string of one size, and 3 for what varies in length. */
function weightOf({ base, bounds }: Type): number {
  if (isInteger(base) || base === 'Enumeration') return 1;
  const sizes = bounds && hull(bounds);
  return base === 'IpAddress' || (sizes && sizes.low === sizes.high) ? 2 : 3;
}

const complexityOf = ({ indexes }: OidNode): number => sum(indexes.map(({ type }) => weightOf(type)));

export function complexityTable(modules: readonly Module[]): string {
  const [scalars, columns, rows] = [nodesOf(modules, 'scalar'), nodesOf(modules, 'column'), nodesOf(modules, 'row')];
  const isReadOnly = ({ access }: OidNode): boolean => access === 'read-only';
  const classes = [
    { name: 'Scalars (ro):', count: scalars.filter(isReadOnly).length, weight: 1 },
    { name: 'Scalars (rw):', count: scalars.filter(isWritable).length, weight: 2 },
    { name: 'Columns (ro):', count: columns.filter(isReadOnly).length, weight: 2 },
    { name: 'Columns (rw):', count: columns.filter(isWritable).length, weight: 3 },
  ];
  return table(
    'Complexity; the summary leaves the indexes out',
    [
      ['CATEGORY', 14],
      ['TOTAL', 9],
      ['RAW', 9],
    ],
    [
      ...classes.map(({ name, count, weight }) => [name, count, count * weight]),
      ['Indexes:', rows.length, INDEX_WEIGHT * sum(rows.map(complexityOf))],
      ['Summary:', sum(classes.map(({ count }) => count)), sum(classes.map(({ count, weight }) => count * weight))],
    ],
  );
}

export function indexComplexityTable(modules: readonly Module[]): string[] {
  const rows = nodesOf(modules, 'row')
    .map((row) => ({ module: row.module.name, name: row.name, count: complexityOf(row) }))
    .sort(byCount)
    .map(({ module, name, count }): Row => [module, name, count]);
  return rows.length > 0
    ? [
        table(
          'Complexity of each index',
          [
            ['MODULE', 8],
            ['TABLE', 8],
            ['COMPLEXITY', 9],
          ],
          rows,
          2,
        ),
      ]
    : [];
}
