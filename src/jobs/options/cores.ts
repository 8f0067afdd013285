/** How many cores this process can keep busy. Node 20 ignores a container's CPU quota. */
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // A system without this file sets no quota through it.
    return '';
  }
}

/** "No quota" is written `max` in cgroup v2 and `-1` in v1. */
function quotaIn(folder: string): number {
  const read = (file: string): string => textOf(join(folder, file));
  const text = read('cpu.max') || `${read('cpu.cfs_quota_us')} ${read('cpu.cfs_period_us')}`;
  const [quota, period] = text.trim().split(/\s+/);
  const cores = Number(quota) / Number(period);
  return cores > 0 ? cores : Infinity;
}

/**
 * The quota in cores, rounded up. The groups above a process's own limit it too. A container may see its own group as
 * the root, under whatever name.
 */
export function cpuQuota(root = '/'): number {
  const groups = textOf(join(root, 'proc/self/cgroup'));
  const version1 = /^\d+:(?:\w+,)*cpu(?:,\w+)*:(.*)$/m.exec(groups)?.[1];
  const mount = join(root, 'sys/fs/cgroup', version1 === undefined ? '' : 'cpu');
  const steps = (version1 ?? /^0::(.*)$/m.exec(groups)?.[1] ?? '').split('/');
  return Math.ceil(Math.min(...steps.map((_, depth) => quotaIn(join(mount, ...steps.slice(0, depth + 1))))));
}

export const usableCores = (): number => Math.min(availableParallelism(), cpuQuota());
