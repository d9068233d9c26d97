// From checked options, and the run file if there is one, to the state that sampling starts from.
import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { foldAlpha } from '../analysis/observable';
import { partitionLabel, partitionsOf, type Partition } from '../combinatorics/partitions';
import { checkProblem, type Problem } from '../engine/problem';
import { InputError } from '../errors';
import { exactG } from '../theory/exact';
import { defaultArea } from './area';
import type { RunData, Settings, Tally } from './data';
import type { Request } from './options';
import { emptyTally, labelOf } from './tally';

export const DEFAULT_ALPHA = Array.from({ length: 17 }, (_, k) => k / 16);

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

function refuseContradictions({ settings, out }: Request, stored: Settings): void {
  for (const [name, value] of Object.entries(settings) as [keyof Settings, unknown][]) {
    if (isDeepStrictEqual(value, stored[name])) continue;
    const text = (setting: unknown): string =>
      Array.isArray(setting)
        ? setting.join(name === 'partition' ? '+' : ',')
        : String(setting ?? 'none');
    const option = name === 'integrand' ? value : `${name} ${text(value)}`;
    throw new InputError(`${option} contradicts ${out}, which has ${name} ${text(stored[name])}`);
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

function checkSampleList(chunks: Request['chunks'], labels: string[]): void {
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
export function setUp(request: Request, stored?: RunData): { data: RunData; active: Tally[] } {
  if (stored) refuseContradictions(request, stored.settings);
  const data = stored ?? { settings: withDefaults(request.settings), producers: [], tallies: [] };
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
  checkSampleList(request.chunks, active.map(labelOf));
  return { data, active };
}
