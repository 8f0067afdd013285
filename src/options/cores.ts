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

/** The quota in cores, rounded up. "No quota" is written `max` in cgroup v2 and `-1` in v1. */
export function cpuQuota(root = '/sys/fs/cgroup'): number {
  const read = (file: string): string => textOf(join(root, file));
  const text = read('cpu.max') || `${read('cpu/cpu.cfs_quota_us')} ${read('cpu/cpu.cfs_period_us')}`;
  const [quota, period] = text.trim().split(/\s+/);
  const cores = Number(quota) / Number(period);
  return cores > 0 ? Math.ceil(cores) : Infinity;
}

export const usableCores = (): number => Math.min(availableParallelism(), cpuQuota());
