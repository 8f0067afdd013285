/**
 * RFC 6643 section 11: the module that makes writable objects configuration.
 *
 * libyang hands `config true` down to every child, so whatever stays read-only under a configuration node
 * is named too. The RFC's example has `deviate replace` throughout, but RFC 7950 section 7.20.3.2 allows that
 * only where the statement is there, which is on the top container alone.
 */

import type { Module } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { augmentedList } from './configuration.js';
import { Context, type Mapped } from './context.js';
import type { DeviationPlan } from './deviation-plan.js';
import { layoutOf, type SchemaNode } from './layout.js';
import { keyTarget } from './leaves.js';
import { yangModuleName } from './names.js';
import type { MappingSettings } from './profiles.js';
import { mapType } from './types.js';

export const DEVIATIONS_SUFFIX = '-deviations';

const nameOfDeviations = (module: Module): string => `${yangModuleName(module.name)}${DEVIATIONS_SUFFIX}`;

/** A writable column whose list other deviations make configuration inherits that, and needs no deviation. */
function inherits(context: Context, plan: DeviationPlan, node: SchemaNode): boolean {
  if (!augmentedList(node)) return false;
  return plan.configuration.has(node) ? plan.hostOf(node) !== context.module : plan.alone.has(node);
}

/** Configuration cannot point at state, so a key gets its target's type unless this module makes both configuration. */
function replacedType(context: Context, plan: DeviationPlan, key: SchemaNode): Statement | undefined {
  const target = keyTarget(context, key);
  if (!target || !key.reference) return undefined;
  if (target.module === key.module && plan.configuration.has(target) && plan.hostOf(target) === context.module)
    return undefined;
  return statement('deviate', 'replace', [mapType(context, key.reference.type, { status: key.status, at: undefined })]);
}

function deviationsOf(context: Context, plan: DeviationPlan, node: SchemaNode): Statement[] {
  if (inherits(context, plan, node)) return [];
  const ofChildren = (): Statement[] => node.children.flatMap((child) => deviationsOf(context, plan, child));
  // libyang checks the leafrefs in a table that is not supported, so its list must not inherit `config true`.
  if (context.settings.unsupported?.has(node)) return ofChildren();
  const isConfig = plan.configuration.has(node);
  const own = statement('deviation', context.pathTo(node), [
    statement('deviate', node.parent ? 'add' : 'replace', [statement('config', `${isConfig}`)]),
    isConfig ? replacedType(context, plan, node) : undefined,
  ]);
  return isConfig ? [own, ...ofChildren()] : [own];
}

/** The top containers of a module, and its augmenting columns, that may become configuration. */
function affectedNodes(context: Context, plan: DeviationPlan, owner: Module): SchemaNode[] {
  const { roots, augments } = layoutOf(owner, context.profile);
  const isAffected = ({ parent: list }: SchemaNode): boolean =>
    (list !== undefined && plan.configuration.has(list)) || (owner === context.module && list?.module !== owner);
  return [
    ...roots.filter((root) => plan.configuration.has(root)),
    ...augments.filter(isAffected).flatMap(({ children }) => children),
  ];
}

function describe(module: Module, plan: DeviationPlan): string {
  const purpose = `Makes the writable objects of ${module.name} configuration, as RFC 6643 section 11 describes.`;
  const hosts = plan.hostsNeededBy(module).map(nameOfDeviations).join(', ');
  return hosts ? `${purpose}\nIts columns in the lists of other modules also need ${hosts}.` : purpose;
}

export function mapDeviations(module: Module, settings: MappingSettings, plan: DeviationPlan): Mapped {
  const context = new Context(module, settings, nameOfDeviations(module));
  context.findings.addAll(plan.findingsOf(module));
  const nodes = [...closureOf(module)]
    .filter((owner) => plan.speakerFor(owner) === module)
    .flatMap((owner) => affectedNodes(context, plan, owner));
  return context.finish([
    statement('description', describe(module, plan)),
    optional('revision', module.revisions[0]?.date),
    ...nodes.flatMap((node) => deviationsOf(context, plan, node)),
  ]);
}
