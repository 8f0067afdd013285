/** Finds the definition at a path of the RFC 6643 translation or of a YANG input, and the instance that its keys select. */

import { supportModule } from '../../modules/built-in/support-modules.js';
import { arcsOfKey } from '../../tools/data/key-arcs.js';
import { Schema } from '../../tools/data/schema.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
import { describeDefinition } from '../../tools/look-up/definition.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { layoutOf, type SchemaNode } from '../../translator/mapping/layout.js';
import { toIdentifier, yangModuleName } from '../../translator/mapping/names.js';
import { yangPathOf } from '../../translator/mapping/paths.js';
import { PROFILES } from '../../translator/mapping/profiles.js';
import { indexesOf } from '../../translator/model/instances.js';
import type { Module, OidNode } from '../../translator/model/model.js';
import { suggest } from '../../translator/model/namespace.js';
import { type KeyValue, type PathStep, parsePath } from '../../translator/yang/path.js';
import type { Run } from '../run.js';

/** The children of another module's list are those that `module` adds to it. */
function childrenIn(module: Module, parent: SchemaNode | undefined): readonly SchemaNode[] {
  const { roots, augments } = layoutOf(module, PROFILES.rfc6643);
  if (!parent) return roots;
  const added = augments.filter((augment) => augment.parent === parent).flatMap(({ children }) => children);
  return parent.module === module ? [...parent.children, ...added] : added;
}

/** A key from another table stands for its object, and a container for the node that it is named after. */
function definitionAt({ source, reference, parent, module, children }: SchemaNode): OidNode | undefined {
  if (source || reference) return source ?? reference?.object;
  return parent ? children[0]?.source?.parent : module.identity;
}

/** The steps to a node in our translation, with the keys that were given for its list. */
function inOurLayout(node: OidNode, given: readonly PathStep[]): readonly PathStep[] {
  const steps = parsePath(yangPathOf(node, PROFILES.rfc6643) ?? '') ?? given;
  return steps.map((step) => ({ ...step, keys: given.findLast(({ name }) => name === step.name)?.keys ?? [] }));
}

export class PathFinder {
  private readonly schema: Schema;

  constructor(private readonly run: Run) {
    this.schema = new Schema({ ...run.options, profile: 'rfc6643' }, (name) => supportModule(name)?.yang.root);
  }

  async find(path: string): Promise<LookupResult> {
    const steps = parsePath(path);
    if (!steps)
      throw new Mib2yangError(
        'usage',
        `expected a path such as /MODULE:MODULE/table/row[key='1']/column, found ${quote(path)}`,
      );
    const notification = await this.notificationAt(steps);
    if (notification) return describeDefinition(notification, [], []);

    const inFile = await this.inYangFile(steps);
    if (inFile && steps.every(({ keys }) => keys.length === 0)) return describeDefinition(inFile, [], []);

    let place: SchemaNode | undefined;
    let arcs: readonly number[] = [];
    for (const step of inFile ? inOurLayout(inFile, steps) : steps) {
      place = await this.child(place, step);
      if (step.keys.length > 0) arcs = this.instanceArcs(place, step.keys);
    }
    const node = place && definitionAt(place);
    if (!node)
      throw new Mib2yangError('not-found', `${quote(path)} is in the YANG, but stands for no definition of the MIB`);
    // The keys of one table select no instance of another's column.
    return describeDefinition(node, place?.source ? arcs : [], []);
  }

  /** The node that a module given as YANG has at this path, if our translation has it elsewhere. */
  private async inYangFile(steps: readonly PathStep[]): Promise<OidNode | undefined> {
    const last = steps.at(-1);
    const module = last && (await this.moduleNamed(last.module));
    const path = last && module?.syntax.pathsInFile?.get(last.name);
    const namesOf = (all: readonly PathStep[] = []): string => all.map((step) => `${step.module}:${step.name}`).join();
    if (!path || namesOf(parsePath(path)) !== namesOf(steps)) return undefined;
    const node = module?.nodes.find(({ name }) => name === last.name);
    return node && yangPathOf(node, PROFILES.rfc6643) !== path ? node : undefined;
  }

  private async notificationAt([step, next]: readonly PathStep[]): Promise<OidNode | undefined> {
    if (!step || next || step.keys.length > 0) return undefined;
    const { nodes } = await this.moduleNamed(step.module);
    return nodes.find(({ kind, name }) => kind === 'notification' && toIdentifier(name) === step.name);
  }

  private async child(parent: SchemaNode | undefined, { module, name }: PathStep): Promise<SchemaNode> {
    const children = childrenIn(await this.moduleNamed(module), parent);
    const child = children.find((candidate) => candidate.name === name);
    if (child) return child;
    if (!parent && (await this.notificationAt([{ module, name, keys: [] }])))
      throw new Mib2yangError('not-found', `a path cannot lead into the notification ${quote(name)}. End it there`);
    const hint = suggest(
      name,
      children.map((candidate) => candidate.name),
    );
    const where = parent ? `in ${quote(parent.name)}` : 'at its top';
    throw new Mib2yangError('not-found', `${module} has no data node ${quote(name)} ${where}${hint}`);
  }

  private async moduleNamed(yangName: string): Promise<Module> {
    const { workspace } = this.run;
    const renamed = async (): Promise<string | undefined> =>
      (await workspace.moduleNames()).find((name) => yangModuleName(name) === yangName);
    const syntax = (await workspace.findWhole(yangName)) ?? (await workspace.findWhole((await renamed()) ?? yangName));
    // Steps are compared as objects, so each must get the module that its importers get.
    const module = syntax && (await workspace.resolveShared(syntax.name));
    if (!module) throw new Mib2yangError('not-found', `the module ${yangName} was not found`);
    return module;
  }

  /** The values of the keys are not checked against their ranges. */
  private instanceArcs(list: SchemaNode, given: readonly KeyValue[]): number[] {
    const { keys, name } = list;
    if (keys.length === 0) throw new Mib2yangError('usage', `${quote(name)} has no keys`);
    // A list of columns that another module's row holds has that row's indexes, but no source.
    const row = list.source ?? list.children.find(({ source }) => source)?.source;
    const indexes = row ? indexesOf(row) : [];
    const instance = keys.flatMap((key, position) => {
      const { value: text, isWildcard } =
        given.find((candidate, place) => (candidate.name ?? keys[place]?.name) === key.name) ?? {};
      const index = indexes[position];
      if (text === undefined || !index || given.length !== keys.length) {
        const names = keys.map((each) => each.name).join(', ');
        throw new Mib2yangError('usage', `${quote(name)} takes all of its keys or none: ${names}`);
      }
      if (isWildcard) return [];
      const arcs = arcsOfKey(index, this.schema.valuesOf(key), text);
      if (!arcs) throw new Mib2yangError('usage', `${quote(text)} is no value of the key ${quote(key.name)}`);
      return arcs;
    });
    return given.some(({ isWildcard }) => isWildcard) ? [] : instance;
  }
}
