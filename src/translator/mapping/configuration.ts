/**
 * Which nodes are configuration (RFC 6643 section 11). The option `writable`, the deviations and the legacy layout
 * all ask here.
 */
import { type Findings, quote } from '../diagnostics/findings.js';
import { isWritable, type Module } from '../model/model.js';
import { type NamePatterns, patternsOf } from '../model/name-patterns.js';
import { layoutOf, type SchemaNode, stepsTo } from './layout.js';
import { type MappingSettings, PROFILES, type Profile } from './profiles.js';

/** The list that an augment has put a leaf into. */
export const augmentedList = ({ parent }: SchemaNode): SchemaNode | undefined =>
  parent?.keyword === 'augment' ? parent.parent : undefined;

/** A leaf with what must be configuration for its sake: its ancestors, and their keys. */
export const neededBy = (leaf: SchemaNode): SchemaNode[] => stepsTo(leaf).flatMap((step) => [step, ...step.keys]);

export class Configuration {
  private readonly profile: Profile;
  private readonly writable: NamePatterns;
  private readonly readOnly: NamePatterns;
  private readonly byModule = new Map<Module, ReadonlySet<SchemaNode>>();

  constructor({ profile, writable, readOnly }: MappingSettings) {
    this.profile = PROFILES[profile];
    this.writable = patternsOf(writable);
    this.readOnly = patternsOf(readOnly);
  }

  /** The writable leaves that the options select. Without `writable`, they start from all. */
  selectedIn(module: Module): SchemaNode[] {
    return layoutOf(module, this.profile).places.filter((node): node is SchemaNode => this.isSelected(node));
  }

  isSelected(node: SchemaNode | undefined): boolean {
    if (node?.keyword !== 'leaf' || !node.source || !isWritable(node.source)) return false;
    const isIn = (patterns: NamePatterns): boolean =>
      patterns.matching(node.module.name, node.source?.name ?? '').length > 0;
    return (this.writable.entries.length === 0 || isIn(this.writable)) && !isIn(this.readOnly);
  }

  /** Whether a node is configuration when each module is translated for itself. */
  has(node: SchemaNode): boolean {
    return this.nodesOf(node.module).has(node);
  }

  private nodesOf(module: Module): ReadonlySet<SchemaNode> {
    const nodes =
      this.byModule.get(module) ??
      new Set(
        this.selectedIn(module)
          .filter((leaf) => this.canBeWritten(leaf))
          .flatMap(neededBy),
      );
    this.byModule.set(module, nodes);
    return nodes;
  }

  /** YANG has no configuration list without a key, and an augment cannot change its target. */
  private canBeWritten(leaf: SchemaNode): boolean {
    const list = augmentedList(leaf) ?? leaf.parent;
    if (list?.keyword !== 'list') return true;
    return list.module === leaf.module ? list.keys.length > 0 : this.has(list);
  }
}

/** Undefined if the translation itself has no configuration, as in RFC 6643. */
export function configurationInPlace(settings: MappingSettings): Configuration | undefined {
  const isInPlace = PROFILES[settings.profile].writableIsConfiguration || settings.writable.length > 0;
  return isInPlace ? new Configuration(settings) : undefined;
}

export function reportUnwritable(findings: Findings, { name, source }: SchemaNode): void {
  const message = `${quote(name)} is writable, but its list cannot be configuration, so it stays read-only`;
  findings.add('config-unreachable', source?.definition.at ?? 0, message);
}
