// Calls sbatch, squeue and sinfo.
import { execFile } from 'node:child_process';
import { InputError } from '../values/errors';

export interface JobId {
  id: string;
  /** Under --clusters. */
  cluster?: string;
}

function call(
  program: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<{ isMissing: boolean; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(program, args, { env }, (error, stdout, stderr) =>
      resolve({ isMissing: error?.code === 'ENOENT', stdout, stderr }),
    );
    child.stdin?.end();
  });
}

/** Submits a job. `args` must include --parsable. */
export async function sbatch(args: readonly string[], env: NodeJS.ProcessEnv): Promise<JobId> {
  const { isMissing, stdout, stderr } = await call('sbatch', args, env);
  // "123" or "123;cluster", after whatever a site's wrapper prints.
  const [, id, cluster] = [...stdout.matchAll(/^(\d+)(?:;(.*))?$/gm)].at(-1) ?? [];
  if (id !== undefined) return { id, ...(cluster && { cluster }) };
  if (isMissing) throw new InputError('sbatch is not on the PATH; --dry-run prints the scripts');
  const said = (stderr || stdout).trim().replace(/\s*\n\s*/g, '; ');
  throw new InputError(`sbatch submitted no job: ${said || 'it gave no reason'}`);
}

function clusterArguments({ cluster }: Pick<JobId, 'cluster'>): string[] {
  return cluster ? [`--clusters=${cluster}`] : [];
}

export function cancelCommand(job: JobId): string {
  return ['scancel', ...clusterArguments(job), job.id].join(' ');
}

/** Whether any task of the job still waits or runs. */
export async function isQueued(job: JobId): Promise<boolean> {
  const rows = await rowsOf('squeue', [`--jobs=${job.id}`, ...clusterArguments(job)], ['%F']);
  return rows.some(([id]) => id === job.id);
}

export interface QueueEntry {
  /** Whether no task has started. */
  isWaiting: boolean;
  /** A list with commas. */
  partitions: string;
  limit: string;
  reason: string;
}

/** The rows of squeue or sinfo, without such lines as "CLUSTER: name". There are none if it fails. */
async function rowsOf(program: string, args: string[], fields: string[]): Promise<string[][]> {
  // The user's defaults, such as SQUEUE_STATES, would hide rows.
  const variables = Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SINFO)_/.test(name));
  const words = ['--noheader', `--format=${fields.join('|')}`, ...args];
  const { stdout } = await call(program, words, Object.fromEntries(variables));
  const rows = stdout.split('\n').map((line) => line.trim().split('|'));
  return rows.filter((row) => row.length === fields.length);
}

export async function queueEntry(job: JobId): Promise<QueueEntry | undefined> {
  const args = [`--jobs=${job.id}`, '--states=all', ...clusterArguments(job)];
  const rows = await rowsOf('squeue', args, ['%T', '%P', '%l', '%r']);
  if (rows.length === 0) return undefined;
  const [, partitions, limit, reason] = rows[0];
  return { isWaiting: rows.every(([state]) => state === 'PENDING'), partitions, limit, reason };
}

/** The time limits of these partitions, on the cluster of `job`. */
export async function partitionLimits(job: JobId, partitions: string): Promise<string[]> {
  const args = [`--partition=${partitions}`, ...clusterArguments(job)];
  return (await rowsOf('sinfo', args, ['%R', '%l'])).map(([, limit]) => limit);
}

/** A node whose memory Slurm was not told has 1 MB, and a job that asks for more can never start. */
export async function countsMemory(clusters: string | undefined): Promise<boolean> {
  const rows = await rowsOf('sinfo', clusterArguments({ cluster: clusters }), ['%R', '%m']);
  return rows.length === 0 || rows.some(([, megabytes]) => megabytes !== '1');
}
