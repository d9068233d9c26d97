// Slurm accepts many a job that it can never start, and sbatch says nothing of it.
import { setTimeout } from 'node:timers/promises';
import { partitionLimits, queueEntry, type JobId, type QueueEntry } from './sbatch';
import { secondsOfLimit } from './time';

/** Slurm's reasons that no other job's end will remove. */
const LASTING_REASON =
  /^(Partition(Config|TimeLimit|NodeLimit|Down|Inactive)|BadConstraints|MaxMemPerLimit|Invalid(Account|QOS)|(Account|QOS)NotAllowed|(QOS|Assoc)Max\w*Per(Job|Node)(Limit)?|QOSMin\w+)$/;

/** The scheduler may take 3 s to look at a new job. */
const LOOKS = 4;
const LOOK_MS = 1000;

/** The longest time limit that any of the job's partitions allows, or Infinity if Slurm does not say. */
export async function longestSeconds(job: JobId): Promise<number> {
  const entry = await queueEntry(job);
  const limits = entry ? await partitionLimits(job, entry.partitions) : [];
  return limits.length > 0 ? Math.max(...limits.map(secondsOfLimit)) : Infinity;
}

/** The job's entry once the scheduler has looked at it, unless it has started. */
async function waitingEntry(job: JobId): Promise<QueueEntry | undefined> {
  for (let look = 1; ; look++) {
    const entry = await queueEntry(job);
    if (!entry?.isWaiting) return undefined;
    if (entry.reason !== 'None' || look === LOOKS) return entry;
    await setTimeout(LOOK_MS);
  }
}

/** Why the job cannot start, if it cannot. `longest` is from `longestSeconds`. */
export async function obstacleOf(
  job: JobId,
  longest: number,
  timeMin: string | undefined,
): Promise<string | undefined> {
  const entry = await waitingEntry(job);
  if (!entry) return undefined;
  const { partitions, limit, reason } = entry;
  // Compared here, as a hold or a dependency would hide this reason.
  const needed = secondsOfLimit(timeMin ?? limit);
  if (needed > longest && needed < Infinity) {
    return `it asks for ${Math.ceil(needed / 60)} minutes, and partition ${partitions} allows ${longest / 60}`;
  }
  if (limit === 'UNLIMITED' && timeMin === undefined && longest < Infinity) {
    return `it asks for unlimited time, and partition ${partitions} allows ${longest / 60} minutes`;
  }
  // Slurm also names a reason that holds for one partition of several, or for the longer of two times.
  const isSure = !partitions.includes(',') && timeMin === undefined;
  return isSure && LASTING_REASON.test(reason)
    ? `Slurm gives the reason ${reason} in partition ${partitions}`
    : undefined;
}
