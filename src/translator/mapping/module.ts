/** RFC 6643 sections 3, 4, 6 and 8: the module and what stands at its top level. */
import { isLeaf, type Module, type OidNode } from '../model/model.js';
import { paragraphs } from '../yang/prose.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { Context, type Mapped } from './context.js';
import { mapDataNode } from './data-nodes.js';
import { type Layout, layoutOf } from './layout.js';
import { NameScope, reportRenamed } from './names.js';
import { mapNotification } from './notifications.js';
import type { MappingSettings } from './profiles.js';
import { hasTypedef, mapTypedef } from './types.js';

/** An outline with a MODULE-IDENTITY says there what it is. */
function describeOutline({ name, syntax }: Module): string | undefined {
  if (!syntax.outline) return undefined;
  const holds = syntax.outline === 'partial' ? 'the definitions that other modules import most,' : 'its definitions';
  return `An outline of ${name}, built into mib2yang: ${holds} without their text.`;
}

const DEPARTURE =
  'This translation departs from RFC 6643, in which every node is read-only: selected writable objects are configuration.';

function departuresOf({ module, configuration, profile }: Context): string[] {
  if (!configuration || profile.writableIsConfiguration) return [];
  return configuration.selectedIn(module).some((leaf) => configuration.has(leaf)) ? [DEPARTURE] : [];
}

function moduleIdentity(context: Context): Statement['children'] {
  const { header, syntax } = context.module;
  // A name and a revision stand for the real module's content.
  const revisions = syntax.outline === 'partial' ? [] : context.module.revisions;
  const departures = departuresOf(context);
  if (!header) return [optional('description', paragraphs([describeOutline(context.module) ?? [], departures].flat()))];
  const { organization, contactInfo, description, reference } = header;
  const textOf = (descriptions: readonly string[]): string | undefined => paragraphs([...new Set(descriptions)]);
  const undated = revisions
    .filter(({ date }) => !date)
    .map(({ written, descriptions }) => `Revision "${written}": ${textOf(descriptions)?.trim() ?? ''}`);
  const texts = [context.prose('description', description)?.argument ?? [], undated, departures].flat();
  return [
    context.prose('organization', organization),
    context.prose('contact', contactInfo),
    optional('description', paragraphs(texts)),
    context.prose('reference', reference),
    ...revisions.map(({ date, descriptions }) =>
      date ? statement('revision', date, [optional('description', textOf(descriptions))]) : undefined,
    ),
  ];
}

function mapIdentity(context: Context, node: OidNode, names: NameScope): Statement {
  const { name, definition, status, oid } = node;
  const base = context.profile.hasIdentityBase ? context.ietfName('ietf-yang-smiv2', 'object-identity') : undefined;
  const identifier = context.identifier(names.claim(name, definition.at, context.findings));
  const children = [optional('base', base), ...context.documentation(status, node), context.extension('oid', oid)];
  return statement('identity', identifier, children, node);
}

/** An alias keeps the name and OID of whatever has no statement of its own. */
function mapAliases(context: Context, nodes: readonly OidNode[], { places }: Layout): Statement['children'] {
  const notified = new Set<OidNode | undefined>();
  for (const { objects } of nodes) for (const { object } of objects) notified.add(object);
  const needsAlias = (node: OidNode): boolean => {
    // An alias is nothing but an OID.
    if (node.oid === undefined) return false;
    const place = places[node.ordinal];
    if (isLeaf(node)) return !place && !notified.has(node);
    return (
      node.kind === 'node' ||
      ((node.kind === 'table' || node.kind === 'row') && (!place || place.keyword === 'augment'))
    );
  };
  return nodes.filter(needsAlias).map((node) => {
    const documentation = node === context.module.identity ? [] : context.documentation(node.status, node);
    return context.extension('alias', node.name, [...documentation, context.extension('oid', node.oid)], node);
  });
}

export function mapModule(module: Module, settings: MappingSettings): Mapped {
  const context = new Context(module, settings);
  const layout = layoutOf(module, context.profile);
  context.findings.addAll(layout.findings);
  if (context.name !== module.name) reportRenamed(context.findings, module.syntax.at, module.name, context.name);
  const nodes = module.nodes.filter(({ position }) => position !== undefined);
  const identityNames = new NameScope();
  const body = moduleIdentity(context).concat(
    nodes.filter(({ kind }) => kind === 'identity').map((node) => mapIdentity(context, node, identityNames)),
    module.types.filter(hasTypedef).map((named) => mapTypedef(context, named)),
    layout.roots.map((node) => mapDataNode(context, node)),
    layout.augments.map((node) => mapDataNode(context, node)),
    nodes.filter(({ kind }) => kind === 'notification').map((node) => mapNotification(context, node)),
    mapAliases(context, nodes, layout),
  );
  return context.finish(body);
}
