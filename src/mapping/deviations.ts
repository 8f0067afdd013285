/**
 * RFC 6643 section 11: the module that makes writable objects configuration.
 *
 * libyang hands `config true` down to every child, so whatever stays read-only under a configuration node
 * is named too. The RFC's example has `deviate replace` throughout, but RFC 7950 section 7.20.3.2 allows that
 * only where the statement is there, which is on the top container alone.
 */
import { quote } from '../diagnostics/findings.js';
import type { Module } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { Context, type Mapped } from './context.js';
import { reportIfUnwritable } from './data-nodes.js';
import { isConfiguration, layoutOf, type SchemaNode, stepsTo } from './layout.js';
import { keyTarget } from './leaves.js';
import { yangModuleName } from './names.js';
import type { MappingSettings } from './profiles.js';
import { mapType } from './types.js';

function leavesOf(context: Context, module: Module): SchemaNode[] {
  const { roots, augments } = layoutOf(module, context.profile);
  const under = (node: SchemaNode): SchemaNode[] => (node.keyword === 'leaf' ? [node] : node.children.flatMap(under));
  return [...roots, ...augments].flatMap(under);
}

/** The list that an augment has put a leaf into. */
const augmentedList = ({ parent }: SchemaNode): SchemaNode | undefined =>
  parent?.keyword === 'augment' ? parent.parent : undefined;

/** The writable leaves with their keys and ancestors. */
function configurationOf(context: Context): Set<SchemaNode> {
  const configuration = new Set<SchemaNode>();
  const add = (leaf: SchemaNode): void => {
    for (const step of stepsTo(leaf)) for (const node of [step, ...step.keys]) configuration.add(node);
  };
  const covered = new Set([context.module]);
  for (const leaf of leavesOf(context, context.module)) {
    const list = augmentedList(leaf);
    if (!leaf.writable || !list || list.module === context.module) {
      if (isConfiguration(leaf)) add(leaf);
      else reportIfUnwritable(context, leaf);
    } else if (list.keys.length === 0 || context.settings.alongside.includes(list.module.name)) {
      reportIfUnwritable(context, leaf);
    } else {
      add(leaf);
      if (covered.has(list.module)) continue;
      covered.add(list.module);
      const { name } = list.module;
      const message = `${quote(leaf.name)} is in a list of ${name}, so these deviations include that module's; to load both, set alongside to ${name}`;
      context.findings.add('deviation-foreign', leaf.source?.definition.at ?? 0, message);
      for (const other of leavesOf(context, list.module))
        if (isConfiguration(other) && stepsTo(other)[0]?.module === list.module) add(other);
    }
  }
  return configuration;
}

function deviationsOf(context: Context, node: SchemaNode, configuration: ReadonlySet<SchemaNode>): Statement[] {
  // It inherits from a list that other deviations make configuration.
  if (isConfiguration(node) && augmentedList(node) && !configuration.has(node)) return [];
  const isConfig = configuration.has(node);
  // Configuration cannot point at state, and another module's nodes may stay state.
  const target = isConfig ? keyTarget(context, node) : undefined;
  const inPlace =
    target && !(target.module === node.module && configuration.has(target)) ? node.reference?.type : undefined;
  const own = statement('deviation', context.pathTo(node), [
    statement('deviate', node.parent ? 'add' : 'replace', [statement('config', `${isConfig}`)]),
    inPlace && statement('deviate', 'replace', [mapType(context, inPlace, { status: node.status, at: undefined })]),
  ]);
  return isConfig ? [own, ...node.children.flatMap((child) => deviationsOf(context, child, configuration))] : [own];
}

export function mapDeviations(module: Module, settings: MappingSettings): Mapped {
  const context = new Context(module, settings, `${yangModuleName(module.name)}-deviations`);
  const configuration = configurationOf(context);
  const nodes = [...closureOf(module)]
    .filter(({ name }) => name === module.name || !settings.alongside.includes(name))
    .flatMap((member) => {
      const { roots, augments } = layoutOf(member, context.profile);
      const affected = augments.filter(
        ({ parent }) => configuration.has(parent as SchemaNode) || (member === module && parent?.module !== module),
      );
      return [...roots.filter((root) => configuration.has(root)), ...affected.flatMap(({ children }) => children)];
    });
  return context.finish([
    statement(
      'description',
      `Makes the writable objects of ${module.name} configuration, as RFC 6643 section 11 describes.`,
    ),
    optional('revision', module.revisions[0]?.date),
    ...nodes.flatMap((node) => deviationsOf(context, node, configuration)),
  ]);
}
