// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  particleCount,
  partitionLabel,
  partitionsOf,
  type Partition,
} from '../combinatorics/partitions';
import { checkProblem, type Problem } from '../engine/problem';
import { exactG } from '../theory/exact';
import { foldAlpha } from '../values/angles';
import { InputError } from '../values/errors';
import type { Chunks, RunData, Settings, Tally } from './data';
import { emptyTally, labelOf } from './tally';

export const DEFAULT_ALPHA = Array.from({ length: 17 }, (_, k) => k / 16);

/** The paper's λ² / 2πA. */
const PAPER_DENSITY: Record<string, number> = {
  1111: 0.05,
  211: 0.03,
  111: 0.03,
  22: 0.01,
  31: 0.01,
};

/** The area under `box`: the paper's, or else 6 for each particle, which leaves almost no path out. */
export function defaultArea(partition: Partition): number {
  const paper = PAPER_DENSITY[partitionLabel(partition)];
  return paper ? 1 / (2 * Math.PI * paper) : 6 * particleCount(partition);
}

function withDefaults(given: Partial<Settings>): Settings {
  const settings: Settings = {
    order: given.partition ? null : 4,
    partition: null,
    integrand: 'connected',
    estimator: 'smooth',
    placement: 'tree',
    area: null,
    alpha: [...DEFAULT_ALPHA],
    seed: randomInt(2 ** 47),
    stream: 0,
    ...given,
  };
  if (settings.area !== null && settings.placement !== 'box')
    throw new InputError('area needs placement box');
  if (settings.integrand !== 'connected' && !settings.partition) {
    throw new InputError(`${settings.integrand} needs a partition, such as 2+1`);
  }
  return settings;
}

function refuseContradictions(settings: Partial<Settings>, stored: Settings, file: string): void {
  for (const [name, value] of Object.entries(settings) as [keyof Settings, unknown][]) {
    if (isDeepStrictEqual(value, stored[name])) continue;
    const text = (setting: unknown): string =>
      Array.isArray(setting)
        ? setting.join(name === 'partition' ? '+' : ',')
        : String(setting ?? 'none');
    const option = name === 'integrand' ? value : `${name} ${text(value)}`;
    throw new InputError(`${option} contradicts ${file}, which has ${name} ${text(stored[name])}`);
  }
}

export function sampledPartitions({ order, partition }: Settings): Partition[] {
  if (partition) return [partition];
  return Array.from({ length: order! }, (_, n) => partitionsOf(n + 1))
    .flat()
    .filter((candidate) => exactG(candidate, 0) === undefined);
}

function problemOf(settings: Settings, partition: Partition): Problem {
  const { integrand, estimator, placement, area, alpha } = settings;
  const problem: Problem = {
    partition,
    integrand,
    estimator,
    placement,
    area: placement === 'box' ? (area ?? defaultArea(partition)) : null,
    alphas: [...new Set(alpha.map(foldAlpha))].filter((folded) => folded > 0).sort((a, b) => a - b),
  };
  checkProblem(problem);
  return problem;
}

export function checkSampleList(chunks: Chunks | undefined, active: readonly Tally[]): void {
  const labels = active.map(labelOf);
  if (!(chunks instanceof Map)) return;
  const extra = [...chunks.keys()].find((label) => !labels.includes(label));
  const missing = labels.filter((label) => !chunks.has(label));
  if (extra)
    throw new InputError(
      `samples names ${extra}, but this run samples ${labels.join(', ') || 'nothing'}`,
    );
  if (missing.length > 0)
    throw new InputError(
      `samples must name every sampled partition, and lacks ${missing.join(', ')}`,
    );
}

/** `active` are the tallies that this run adds to. A merged file may hold others. */
export function setUp(
  given: Partial<Settings>,
  stored?: { data: RunData; file: string },
): { data: RunData; active: Tally[] } {
  if (stored) refuseContradictions(given, stored.data.settings, stored.file);
  const data = stored?.data ?? { settings: withDefaults(given), producers: [], tallies: [] };
  const active = sampledPartitions(data.settings).map((partition) => {
    const { estimator } = data.settings;
    const parts = data.tallies.filter((tally) => labelOf(tally) === partitionLabel(partition));
    const found = parts.find(({ problem }) => problem.estimator === estimator);
    if (found) return found;
    const problem = parts[0]
      ? { ...parts[0].problem, estimator }
      : problemOf(data.settings, partition);
    return data.tallies[data.tallies.push(emptyTally(problem)) - 1];
  });
  return { data, active };
}
