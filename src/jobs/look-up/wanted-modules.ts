/** For an OID that no module at hand defines: which module to get. With fetch, it gets that module. */

import { standardRoots } from '../../modules/built-in/standard-set.js';
import type { Root } from '../../modules/root-index.js';
import { missingImportOf } from '../../tools/look-up/missing-import.js';
import type { OidNode } from '../../translator/model/model.js';
import type { Run } from '../run.js';
import type { Definitions } from './definitions.js';
import { bestFit, type RootlessNodes, rootlessNodes } from './rootless.js';

/** The module to get for an OID. */
export interface Lacking {
  readonly module: string;
  /** Where that module starts, if that is known. */
  readonly oid?: string;
  /** A module at hand that may define the OID, but has no OIDs without `module`. */
  readonly neededBy?: string;
}

export function lackingFor(node: OidNode | undefined): Lacking | undefined {
  const module = node && missingImportOf(node);
  return module ? { module, neededBy: node.module.name } : undefined;
}

export const describeNeed = ({ module, neededBy }: Lacking): string =>
  `${neededBy} may define it, but needs ${module}, which was not found`;

export class WantedModules {
  private rootless: RootlessNodes | undefined;
  private readonly tried = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly definitions: Definitions,
  ) {}

  /** Calls `find`, and again after each download that may help. `lacking` is set if it still finds nothing. */
  async findOrName<Found>(
    oid: string,
    find: () => Promise<Found | undefined>,
  ): Promise<{ found?: Found | undefined; lacking?: Lacking | undefined }> {
    let found = await find();
    if (found) return { found };
    // With `module`, no other module would be used.
    if (this.run.options.module.length > 0) return { lacking: await this.missingImportAt(oid) };
    let lacking: Root | undefined;
    // The fetch index is downloaded only if the standard roots do not help.
    for (const rootsAbove of [() => standardRoots().rootsAbove(oid), () => this.rootsInFetchIndex(oid)]) {
      for (const root of await rootsAbove()) {
        if (await this.download(root.module)) found = await find();
        if (found) return { found };
        if (!(await this.hasRealCopy(root.module))) lacking ??= root;
      }
    }
    return { lacking: lacking ?? (await this.missingImportAt(oid)) };
  }

  private async missingImportAt(oid: string): Promise<Lacking | undefined> {
    this.rootless ??= await rootlessNodes(this.run, this.definitions);
    if (this.rootless.size === 0) return undefined;
    const known = (await this.definitions.pathTo(oid)).findLastIndex(({ definitions }) => definitions.length > 0);
    return lackingFor(bestFit(this.rootless, oid.split('.').slice(known + 1)));
  }

  /** True if the module has only now joined the definitions. */
  async download(module: string): Promise<boolean> {
    if (this.tried.has(module) || this.definitions.index.offers(module)) return false;
    const isFound = (await this.run.workspace.findWhole(module)) !== undefined;
    if (isFound) await this.definitions.include(module);
    this.tried.add(module);
    return isFound;
  }

  /** An outline is of one revision, and the device may have a later one. */
  private async hasRealCopy(module: string): Promise<boolean> {
    return this.definitions.index.offers(module) && (await this.run.workspace.find(module))?.outline !== 'device';
  }

  private async rootsInFetchIndex(oid: string): Promise<readonly Root[]> {
    const { places, note } = this.run.workspace;
    const site = places.find(({ origin }) => origin === 'fetch')?.source;
    return (await site?.rootIndex?.(note))?.rootsAbove(oid) ?? [];
  }
}
