import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cpuQuota, defaultThreads } from '../../src/sampling/threads';
import { scratchFolder } from '../cli/support';

test.each([
  [Infinity, {}],
  [Infinity, { 'proc/self/cgroup': '0::/\n', 'sys/fs/cgroup/cpu.max': 'max 100000\n' }],
  [1.5, { 'proc/self/cgroup': '0::/\n', 'sys/fs/cgroup/cpu.max': '150000 100000\n' }],
  [
    2,
    {
      'proc/self/cgroup': '0::/a/b\n',
      'sys/fs/cgroup/a/cpu.max': '200000 100000',
      'sys/fs/cgroup/a/b/cpu.max': '400000 100000',
    },
  ],
  [
    3,
    {
      'proc/self/cgroup': '5:cpuset:/x\n4:cpu,cpuacct:/docker/x\n',
      'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us': '300000\n',
      'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us': '100000\n',
    },
  ],
])('a quota of %d cores is read', (cores, files) => {
  const root = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  expect(cpuQuota(root)).toBe(cores);
});

test("Slurm's share of the node is respected", () => {
  vi.stubEnv('SLURM_CPUS_PER_TASK', '1');
  expect(defaultThreads()).toBe(1);
  vi.unstubAllEnvs();
});
