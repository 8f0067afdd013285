/**
 * Shares out the deviations of one run, so that they load together. Two modules cannot both set `config` on one
 * node, so each module's tree has one host: the module itself if it is in the run, and else the first module
 * that adds a writable column to it.
 */
import { Findings, quote } from '../diagnostics/findings.js';
import type { Module } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import { augmentedList, Configuration, neededBy, reportUnwritable } from './configuration.js';
import { type SchemaNode, stepsTo } from './layout.js';
import type { MappingSettings } from './profiles.js';

export class DeviationPlan {
  /** The writable leaves with their keys and ancestors. */
  readonly configuration = new Set<SchemaNode>();
  /** What would be configuration if each module stood alone. */
  readonly alone: Configuration;
  private readonly run: ReadonlySet<Module>;
  private readonly hosts = new Map<Module, Module>();
  private readonly firstImporters = new Map<Module, Module>();
  private readonly findings = new Map<Module, Findings>();

  constructor(
    modules: readonly Module[],
    private readonly settings: MappingSettings,
  ) {
    this.alone = new Configuration(settings);
    this.run = new Set(modules.toSorted((a, b) => (a.name < b.name ? -1 : 1)));
    for (const module of this.run) this.hosts.set(module, module);
    for (const module of this.run) {
      const findings = new Findings();
      this.findings.set(module, findings);
      for (const leaf of this.alone.selectedIn(module)) this.consider(leaf, findings);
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
    const writable = this.alone.selectedIn(module).filter((leaf) => this.configuration.has(leaf));
    return [...new Set(writable.flatMap((leaf) => this.hostOf(leaf) ?? []))].filter((host) => host !== module);
  }

  private isLeftAlone(module: Module): boolean {
    return !this.run.has(module) && this.settings.alongside.includes(module.name);
  }

  private consider(leaf: SchemaNode, findings: Findings): void {
    const list = augmentedList(leaf);
    const extendsOther = list !== undefined && list.module !== leaf.module;
    const canBeWritten = extendsOther ? list.keys.length > 0 && !this.isLeftAlone(list.module) : this.alone.has(leaf);
    if (!canBeWritten) {
      reportUnwritable(findings, leaf);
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
    for (const leaf of this.alone.selectedIn(owner))
      if (this.alone.has(leaf) && stepsTo(leaf)[0]?.module === owner) this.makeConfiguration(leaf);
  }

  private makeConfiguration(leaf: SchemaNode): void {
    for (const node of neededBy(leaf)) this.configuration.add(node);
  }
}
