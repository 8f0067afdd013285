/**
 * Shares out the deviations of one run, so that they load together. Two modules cannot both set `config` on one
 * node, so each module's tree has one host: the module itself if it is in the run, and else the first module
 * that adds a writable column to it.
 */
import { Findings, quote } from '../diagnostics/findings.js';
import type { Module } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import { reportIfUnwritable } from './data-nodes.js';
import { isConfiguration, layoutOf, type SchemaNode, stepsTo } from './layout.js';
import { PROFILES } from './profiles.js';

function leavesOf(module: Module): SchemaNode[] {
  const { roots, augments } = layoutOf(module, PROFILES.rfc6643);
  const under = (node: SchemaNode): SchemaNode[] => (node.keyword === 'leaf' ? [node] : node.children.flatMap(under));
  return [...roots, ...augments].flatMap(under);
}

/** The list that an augment has put a leaf into. */
export const augmentedList = ({ parent }: SchemaNode): SchemaNode | undefined =>
  parent?.keyword === 'augment' ? parent.parent : undefined;

export class DeviationPlan {
  /** The writable leaves with their keys and ancestors. */
  readonly configuration = new Set<SchemaNode>();
  private readonly run: ReadonlySet<Module>;
  private readonly hosts = new Map<Module, Module>();
  private readonly firstImporters = new Map<Module, Module>();
  private readonly findings = new Map<Module, Findings>();

  /** `alongside` names modules outside the run whose own deviations are loaded too. */
  constructor(
    modules: readonly Module[],
    private readonly alongside: readonly string[],
  ) {
    this.run = new Set(modules.toSorted((a, b) => (a.name < b.name ? -1 : 1)));
    for (const module of this.run) this.hosts.set(module, module);
    for (const module of this.run) {
      const findings = new Findings();
      this.findings.set(module, findings);
      for (const leaf of leavesOf(module)) this.consider(leaf, findings);
      for (const imported of closureOf(module))
        if (!this.firstImporters.has(imported)) this.firstImporters.set(imported, module);
    }
  }

  covers(module: Module): boolean {
    return this.run.has(module);
  }

  findingsOf(module: Module): Findings['list'] {
    return this.findings.get(module)?.list ?? [];
  }

  /** The module whose deviations say which nodes of this node's tree are configuration. */
  hostOf(node: SchemaNode): Module | undefined {
    const [root = node] = stepsTo(node);
    return this.hosts.get(root.module);
  }

  /** The module whose deviations speak for the nodes that `owner` defines. */
  speakerFor(owner: Module): Module | undefined {
    return this.isLeftAlone(owner) ? undefined : (this.hosts.get(owner) ?? this.firstImporters.get(owner));
  }

  /** The other modules of the run whose deviations the writable columns of `module` depend on. */
  hostsNeededBy(module: Module): Module[] {
    const writable = leavesOf(module).filter((leaf) => this.configuration.has(leaf));
    return [...new Set(writable.flatMap((leaf) => this.hostOf(leaf) ?? []))].filter((host) => host !== module);
  }

  private isLeftAlone(module: Module): boolean {
    return !this.run.has(module) && this.alongside.includes(module.name);
  }

  private consider(leaf: SchemaNode, findings: Findings): void {
    const list = augmentedList(leaf);
    const extendsOther = leaf.writable && list !== undefined && list.module !== leaf.module;
    const canBeWritten = extendsOther ? list.keys.length > 0 && !this.isLeftAlone(list.module) : isConfiguration(leaf);
    if (!canBeWritten) {
      reportIfUnwritable(findings, leaf);
      return;
    }
    this.makeConfiguration(leaf);
    if (extendsOther && !this.hosts.has(list.module)) this.takeOver(list.module, leaf, findings);
  }

  /** The module of `column` becomes the host of a tree whose owner is not in the run. */
  private takeOver(owner: Module, column: SchemaNode, findings: Findings): void {
    this.hosts.set(owner, column.module);
    const message = `${quote(column.name)} is in a list of ${owner.name}, so these deviations include that module's; to load both, write them in one run with the option together`;
    findings.add('deviation-foreign', column.source?.definition.at ?? 0, message);
    for (const leaf of leavesOf(owner))
      if (isConfiguration(leaf) && stepsTo(leaf)[0]?.module === owner) this.makeConfiguration(leaf);
  }

  private makeConfiguration(leaf: SchemaNode): void {
    for (const step of stepsTo(leaf)) for (const node of [step, ...step.keys]) this.configuration.add(node);
  }
}
