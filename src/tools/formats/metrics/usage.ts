/** The metrics that count the uses of types and of other modules. */
import { groupBy } from '../../../translator/diagnostics/group-by.js';
import type { Module, Type } from '../../../translator/model/model.js';
import { type TypeName, typeNameOf } from '../type-names.js';
import { nodesOf } from './definitions.js';
import { byCount, type Column, type Counted, percent, table } from './tables.js';

function tally(uses: readonly TypeName[]): Counted[] {
  const groups = groupBy(uses, ({ module, name }) => `${module}::${name}`);
  return [...groups.values()].map((alike) => ({ ...alike[0], count: alike.length })).sort(byCount);
}

/** Without `nameHeading` it has the modules alone. There is no table of nothing. */
function usageTable(title: string, uses: readonly TypeName[], heading: string, nameHeading?: string): string[] {
  const names: Column[] = nameHeading
    ? [
        ['MODULE', 8],
        [nameHeading, 8],
      ]
    : [['MODULE', 8]];
  const rows = tally(nameHeading ? uses : uses.map(({ module }) => ({ module, name: '' }))).map(
    ({ module, name, count }) => [...(nameHeading ? [module, name] : [module]), percent(count, uses.length)],
  );
  return rows.length > 0 ? [table(title, [...names, [heading, 9]], rows, names.length)] : [];
}

const isRestricted = ({ bounds, labels, parent }: Type): boolean =>
  bounds !== parent?.type.bounds || labels !== parent?.type.labels;

/**
 * As smidump counts: an object uses its type once, and once more for each row of its own module that it indexes.
 * Among the uses of other modules' types, an index counts again only if it is not accessible.
 */
function usesIn(module: Module): { types: TypeName[]; foreignTypes: TypeName[]; foreignNodes: TypeName[] } {
  const leaves = nodesOf([module], 'scalar', 'column');
  const indexes = nodesOf([module], 'row').flatMap((row) => row.indexes);
  const ownIndexes = indexes.filter(({ object }) => !object || object.module === module);
  return {
    types: [...leaves, ...ownIndexes].map(typeNameOf),
    foreignTypes: [...leaves, ...ownIndexes.filter(({ object }) => object?.access === 'not-accessible')]
      .filter(({ type }) => type && !isRestricted(type))
      .map(typeNameOf)
      .filter((type) => type.module !== '' && type.module !== module.name),
    foreignNodes: indexes.flatMap(({ object }) =>
      object && object.module !== module ? { module: object.module.name, name: object.name } : [],
    ),
  };
}

export function usageTables(modules: readonly Module[]): string[] {
  const uses = modules.map(usesIn);
  const foreignTypes = uses.flatMap((use) => use.foreignTypes);
  const foreignNodes = uses.flatMap((use) => use.foreignNodes);
  return [
    ...usageTable(
      'Uses of each type',
      uses.flatMap(({ types }) => types),
      'USAGE',
      'TYPE',
    ),
    ...usageTable("Uses of other modules' types, without a further restriction", foreignTypes, 'EXT-USAGE', 'TYPE'),
    ...usageTable("Uses of other modules' objects as indexes", foreignNodes, 'EXT-USAGE', 'NODE'),
    ...usageTable('The uses of other modules, by module', [...foreignTypes, ...foreignNodes], 'EXT-USAGE'),
  ];
}
