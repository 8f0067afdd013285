/** A module's translation as a flat list of nodes, each tied to the definitions that it comes from. */

import { type Configuration, configurationInPlace } from '../../../translator/mapping/configuration.js';
import type { Mapped } from '../../../translator/mapping/context.js';
import { layoutOf, placeOf, type SchemaNode } from '../../../translator/mapping/layout.js';
import { mapModule } from '../../../translator/mapping/module.js';
import { toIdentifier } from '../../../translator/mapping/names.js';
import { schemaPath } from '../../../translator/mapping/paths.js';
import { type MappingSettings, PROFILES, type Profile } from '../../../translator/mapping/profiles.js';
import { hasTypedef } from '../../../translator/mapping/types.js';
import type { ValueSpace } from '../../../translator/mapping/value-space.js';
import type { Module, ObjectReference, OidNode } from '../../../translator/model/model.js';
import { childOf, childrenOf, type Statement } from '../../../translator/yang/statement.js';
import type { Subject } from '../subject.js';
import { YangTypes } from './types.js';

export interface YangNode {
  readonly statement: Statement;
  /** The definition that it stands for, or is a part of. */
  readonly owner: Subject;
  /** Which part of its owner it is, such as a row's key. Empty for the owner's own node. */
  readonly part: string;
  /** Undefined for a typedef or an identity. */
  readonly path: string | undefined;
  /** Its place in the data tree, if it is data. */
  readonly place?: SchemaNode;
  readonly isConfiguration?: boolean;
  /** For a key or a notification's leaf: the object that it repeats. */
  readonly object?: OidNode | undefined;
  /** For a leafref: the path of the leaf that it points at. */
  readonly target?: string | undefined;
  readonly values?: ValueSpace | undefined;
}

const DATA_KEYWORDS = ['container', 'list', 'leaf'];

/** The mapping writes one statement for each source, in the same order. */
function zip<Source>(sources: readonly Source[], parent: Statement, ...keywords: string[]): [Source, Statement][] {
  const statements = childrenOf(parent, ...keywords);
  return sources.map((source, index) => {
    const statement = statements[index];
    if (!statement) throw new Error(`the translation of ${parent.argument} lacks a ${keywords.join(' or ')}`);
    return [source, statement];
  });
}

class TreeReader {
  private readonly mapped: Mapped;
  private readonly types: YangTypes;
  private readonly profile: Profile;
  private readonly configuration: Configuration | undefined;

  constructor(
    private readonly module: Module,
    settings: MappingSettings,
  ) {
    this.mapped = mapModule(module, settings);
    this.types = new YangTypes(this.mapped, settings);
    this.profile = PROFILES[settings.profile];
    this.configuration = configurationInPlace(settings);
  }

  *nodes(): Iterable<YangNode> {
    const { root } = this.mapped.yang;
    const { roots, augments } = layoutOf(this.module, this.profile);
    const placed = (kind: string): OidNode[] =>
      this.module.nodes.filter((node) => node.kind === kind && node.position !== undefined);
    for (const [owner, statement] of zip(placed('identity'), root, 'identity'))
      yield { statement, owner, part: '', path: undefined };
    for (const [owner, statement] of zip(this.module.types.filter(hasTypedef), root, 'typedef'))
      yield { statement, owner, part: '', path: undefined, ...this.typeFacts(statement, undefined) };
    for (const [place, statement] of [...zip(roots, root, 'container'), ...zip(augments, root, 'augment')])
      yield* this.dataNodes(place, statement);
    for (const [owner, statement] of zip(placed('notification'), root, 'notification'))
      yield* this.notificationNodes(owner, statement);
  }

  /** A container that stands for no definition is left out: it shows in the paths of what it holds. */
  private *dataNodes(place: SchemaNode, statement: Statement): Iterable<YangNode> {
    const { source, reference, parent, name, children } = place;
    const owner = source ?? (reference && parent?.source);
    if (owner) {
      yield {
        statement,
        owner,
        part: source ? '' : name,
        path: schemaPath(place),
        place,
        isConfiguration: this.configuration?.has(place) === true,
        ...this.typeFacts(statement, reference?.object),
      };
    }
    for (const [child, inner] of zip(children, statement, ...DATA_KEYWORDS)) yield* this.dataNodes(child, inner);
  }

  private *notificationNodes(owner: OidNode, statement: Statement): Iterable<YangNode> {
    const top = `/${this.mapped.yang.name}:${statement.argument}`;
    yield { statement, owner, part: '', path: top };
    for (const [index, [reference, container]] of zip(owner.objects, statement, 'container').entries()) {
      for (const leaf of childrenOf(container, 'leaf')) {
        yield {
          statement: leaf,
          owner,
          part: `${index}/${leaf.argument}`,
          path: `${top}/${container.argument}/${leaf.argument}`,
          ...this.typeFacts(leaf, notifiedObject(reference, leaf)),
        };
      }
    }
  }

  private typeFacts(statement: Statement, object: OidNode | undefined): Pick<YangNode, 'object' | 'target' | 'values'> {
    const type = childOf(statement, 'type');
    const place = type?.argument === 'leafref' && object ? placeOf(object, this.profile) : undefined;
    if (!place || !object?.type) return { object, values: type && this.types.valuesOf(type) };
    return {
      object,
      target: schemaPath(place),
      values: this.types.valuesOfTarget(object.module, object.type, place.status),
    };
  }
}

/** A notification's container holds a leaf for its object, and one for each index of the object's row. */
function notifiedObject({ object }: ObjectReference, leaf: Statement): OidNode | undefined {
  const candidates = [object, ...(object?.parent?.indexes ?? []).map((index) => index.object)];
  const named = (name: string): OidNode | undefined =>
    candidates.find((candidate) => candidate && toIdentifier(candidate.name) === name);
  return named(leaf.argument) ?? named(leaf.argument.replace(/_\d+$/, ''));
}

export const yangNodesOf = (module: Module, settings: MappingSettings): YangNode[] => [
  ...new TreeReader(module, settings).nodes(),
];
