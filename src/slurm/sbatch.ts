// Slurm's own commands.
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
  env = process.env,
): Promise<{ isMissing: boolean; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(program, args, { env }, (error, stdout, stderr) =>
      resolve({ isMissing: error?.code === 'ENOENT', stdout, stderr }),
    );
    child.stdin?.end();
  });
}

/** Submits a job. `args` must include --parsable. */
export async function sbatch(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<JobId> {
  const { isMissing, stdout, stderr } = await call('sbatch', args, env);
  // "123" or "123;cluster", after whatever a site's wrapper prints.
  const [, id, cluster] = [...stdout.matchAll(/^(\d+)(?:;(.*))?$/gm)].at(-1) ?? [];
  if (id !== undefined) return { id, ...(cluster && { cluster }) };
  if (isMissing) throw new InputError('sbatch is not on the PATH; --dry-run prints the scripts');
  const said = (stderr || stdout).trim().replace(/\s*\n\s*/g, '; ');
  throw new InputError(`sbatch submitted no job: ${said || 'it gave no reason'}`);
}

export function clusterArguments({ cluster }: JobId): string[] {
  return cluster ? [`--clusters=${cluster}`] : [];
}

/** Whether any task of the job still waits or runs. */
export async function isQueued(job: JobId): Promise<boolean> {
  const { stdout } = await call('squeue', [
    '--noheader',
    '--format=%F',
    `--jobs=${job.id}`,
    ...clusterArguments(job),
  ]);
  return stdout.split('\n').some((line) => line.trim() === job.id);
}
