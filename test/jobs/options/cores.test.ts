import { expect, test } from 'vitest';
import { cpuQuota } from '../../../src/jobs/options/cores.ts';
import { scratch } from '../../support/programs.ts';

const V1 = '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n0::/\n';
const v1 = (folder, quota) => ({
  [`cpu/${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`cpu/${folder}/cpu.cfs_period_us`]: '100000\n',
});

test.for([
  ['v2 in a container', '0::/\n', { 'cpu.max': '150000 100000\n' }, 2],
  ['v2 without a quota', '0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['v2 in a nested group', '0::/a/b\n', { 'a/cpu.max': 'max 100000\n', 'a/b/cpu.max': '300000 100000\n' }, 3],
  ['v2 under a tighter group', '0::/a/b\n', { 'a/cpu.max': '100000 50000\n', 'a/b/cpu.max': '300000 100000\n' }, 2],
  ['v1 in a container', V1, v1('.', 50_000), 1],
  ['v1 without a quota', V1, v1('.', -1), Infinity],
  ['v1 in a nested group', V1, { ...v1('.', -1), ...v1('docker/abc', 400_000), ...v1('other', 1000) }, 4],
])('the CPU quota of cgroup %s', ([, groups, files, cores]) => {
  const mounted = Object.entries(files).map(([name, text]) => [`sys/fs/cgroup/${name}`, text]);
  expect(cpuQuota(scratch({ 'proc/self/cgroup': groups, ...Object.fromEntries(mounted) }))).toBe(cores);
});

test('a system without cgroups has no quota', () => expect(cpuQuota(scratch())).toBe(Infinity));
