/** The module that gives leaves the types which `widen` and `readable` call for. */
import { Context } from '../../translator/mapping/context.js';
import type { SchemaNode } from '../../translator/mapping/layout.js';
import type { MappingSettings } from '../../translator/mapping/profiles.js';
import { mapType } from '../../translator/mapping/types.js';
import { type Statement, statement, type YangModule } from '../../translator/yang/statement.js';
import type { ReadableKind } from './readable/kinds.js';
import type { WiderType } from './values/widen.js';

export const DEVIATIONS_MODULE = 'device-deviations';

export interface Deviations {
  readonly widened: ReadonlyMap<SchemaNode, WiderType> | undefined;
  readonly readable: ReadonlyMap<SchemaNode, ReadableKind> | undefined;
  /** Keys that refer to a row which the walk lacks. Each gets its target's type. */
  readonly dangling: readonly SchemaNode[];
}

function typeOf(leaf: SchemaNode, { widened, readable }: Deviations, context: Context): Statement | undefined {
  const kind = readable?.get(leaf);
  const wider = widened?.get(leaf)?.members(context) ?? [];
  // A readable leaf has no base64, and its string comes last because it holds anything.
  const others = wider.filter(({ argument }) => argument !== 'binary' && argument !== 'string');
  const own = kind?.members?.(context) ?? [];
  const members = kind
    ? [
        ...own,
        ...others.filter(({ argument }) => !own.some((one) => one.argument === argument)),
        statement('type', 'string'),
      ]
    : wider;
  if (members.length > 0) return members.length > 1 ? statement('type', 'union', members) : members[0];
  return leaf.reference && mapType(context, leaf.reference.type, { status: 'current', at: undefined });
}

/** Undefined if no leaf needs another type. */
export function deviationsModule(deviations: Deviations, settings: MappingSettings): YangModule | undefined {
  const { widened, readable, dangling } = deviations;
  const leaves = [...new Set([...(widened?.keys() ?? []), ...dangling, ...(readable?.keys() ?? [])])];
  if (!leaves[0]) return undefined;
  const context = new Context(leaves[0].module, settings, DEVIATIONS_MODULE);
  const statements = leaves.map((leaf) => {
    const type = typeOf(leaf, deviations, context);
    return type && statement('deviation', context.pathTo(leaf), [statement('deviate', 'replace', [type])]);
  });
  const purposes = [
    widened &&
      'Widens the leaves for which one device sent values that its MIB modules do not allow, or keys of rows that it did not send.',
    readable && 'Gives addresses, dates, numbers and texts the types that people read.',
  ];
  return context.finish([statement('description', purposes.filter(Boolean).join(' ')), ...statements]).yang;
}
