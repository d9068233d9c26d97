// Time limits: how Slurm writes them, and what a run needs of one.
import { sumOf } from '../values/list';
import { durationText } from '../values/time';

/** For starting, the last save and a slow file system. */
const LEAST_MARGIN_SECONDS = 30;
const MARGIN_SECONDS = 120;
const MARGIN_SHARE = 1 / 20;

/** A shorter run would lose too much if the margin came out of its sampling time. */
const LONG_RUN_SECONDS = 300;

/** Slurm's minutes, m:s, h:m:s, d-h, d-h:m and d-h:m:s. 0, -1, or a word such as UNLIMITED, is no limit. */
export function secondsOfLimit(limit: string): number {
  if (limit === '-1') return Infinity;
  const [days, clock] = limit.includes('-') ? limit.split('-') : [undefined, limit];
  const parts = clock.split(':').map(Number);
  const firstUnit = days !== undefined || parts.length === 3 ? 3600 : 60;
  const seconds =
    86400 * Number(days ?? 0) + sumOf(parts.map((part, i) => (part * firstUnit) / 60 ** i));
  return seconds > 0 ? seconds : Infinity;
}

export function timeOption(seconds: number): string {
  return `--time=${Math.ceil(seconds / 60)}`;
}

export interface Timing {
  /** How long a task samples. It may be Infinity. */
  seconds: number;
  /** For sbatch. */
  words: string[];
  warnings: string[];
}

function samplingSeconds(wanted: number, allowed: number): number {
  if (wanted < LONG_RUN_SECONDS || allowed < wanted) return wanted;
  const margin = Math.min(MARGIN_SECONDS, Math.max(LEAST_MARGIN_SECONDS, MARGIN_SHARE * allowed));
  return Math.min(wanted, allowed - Math.round(margin));
}

/**
 * A long run asks for no more than the `wanted` seconds, and stops a little early. People type the
 * limit of their partition or QOS, and a minute more would never start. `limit` is what the user gave sbatch.
 */
export function timingOf(wanted: number, limit: string | undefined): Timing {
  if (wanted === Infinity) return { seconds: wanted, words: [], warnings: [] };
  if (limit === undefined) {
    const needed = wanted < LONG_RUN_SECONDS ? wanted + MARGIN_SECONDS : wanted;
    const allowed = 60 * Math.ceil(needed / 60);
    const seconds = samplingSeconds(wanted, allowed);
    return { seconds, words: [timeOption(allowed)], warnings: [] };
  }
  const allowed = secondsOfLimit(limit);
  const seconds = samplingSeconds(wanted, allowed);
  if (allowed >= seconds + LEAST_MARGIN_SECONDS) return { seconds, words: [], warnings: [] };
  const warning = `Slurm's time limit ${limit} is too short for a run of ${durationText(wanted)}, so the tasks will be stopped early: leave the limit out`;
  return { seconds, words: [], warnings: [warning] };
}
