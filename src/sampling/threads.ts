import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { MAX_THREADS } from '../runs/options';

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The tightest CPU quota of this process's control groups and their parents, in cores. */
export function cpuQuota(root = '/'): number {
  let cores = Infinity;
  for (const line of read(posix.join(root, 'proc/self/cgroup')).split('\n')) {
    const [, controllers, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (controllers !== '' && !controllers?.split(',').includes('cpu')) continue;
    const names = path.split('/');
    for (let depth = names.length; depth > 0; depth--) {
      const folder = posix.join(root, 'sys/fs/cgroup', controllers, ...names.slice(0, depth));
      const files = controllers === '' ? ['cpu.max'] : ['cpu.cfs_quota_us', 'cpu.cfs_period_us'];
      const [quota, period] = files
        .flatMap((file) => read(posix.join(folder, file)).trim().split(' '))
        .map(Number);
      if (quota > 0 && period > 0) cores = Math.min(cores, quota / period);
    }
  }
  return cores;
}

/** Every core that affinity, a container's quota and Slurm leave to this process. */
export function defaultThreads(): number {
  const slurm = Math.floor(Number(process.env.SLURM_CPUS_PER_TASK));
  return Math.min(
    MAX_THREADS,
    availableParallelism(),
    Math.ceil(cpuQuota()),
    slurm >= 1 ? slurm : Infinity,
  );
}
