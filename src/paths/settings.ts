// From options to the settings of a run, and back.
import type { Problem } from '../engine/problem';
import { usualSamplingOf } from '../engine/weighing/table';
import { checkFlavourScope, checkScope, systemFor, type Scope } from '../runs/scope';
import { fieldsOf, withAlpha } from '../systems/statistics/table';
import type { System } from '../systems/system';
import { sumOf } from '../values/list';
import type { PathMethod, PathRequest, PathSettings } from './rules';
import { chunksOf, hasAlpha, type Tally } from './tally';

const SMOOTH_SCOPE: Scope = {
  single: true,
  mixture: true,
  model: 'it needs phases that commute, so leave it out',
};

export function checkSharedOptions(system: System, { flavours, estimator }: PathRequest): void {
  checkFlavourScope(system, flavours);
  if (estimator === 'smooth') checkScope('estimator smooth', SMOOTH_SCOPE, system);
}

export function settingsFrom<Held extends PathSettings>(
  method: PathMethod<Held>,
  request: PathRequest<Held> & { seed: number },
): Held {
  const system = systemFor(method, request);
  checkSharedOptions(system, request);
  const given = withAlpha(request, { system, method }) as typeof request;
  const usual = usualSamplingOf(system);
  const {
    estimator = usual.estimator,
    alpha = usual.alpha,
    flavours = 1,
    seed,
    stream = 0,
    growingStream,
  } = given;
  const shared = { system, method, flavours, estimator, alpha, seed, stream };
  return method.settingsFrom(
    { ...shared, ...(growingStream !== undefined && { growingStream }) },
    given,
  );
}

/** The fields that a run file stores as its `settings`. */
export function storedSettingsOf(settings: PathSettings): PathRequest {
  const isStored = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && name !== 'system' && name !== 'method';
  return Object.fromEntries(Object.entries(settings).filter(isStored));
}

/** The request that gives these settings. */
export function flattened<Held extends PathSettings>(
  settings: Held,
): PathRequest<Held> & { seed: number } {
  const request = { ...storedSettingsOf(settings), ...fieldsOf(settings.system.statistics) };
  return request as PathRequest<Held> & { seed: number };
}

/** The chunks that the `parts` of one partition hold, at the α of this problem that has the fewest. */
export function chunksHeldFor(
  { method }: PathSettings,
  problem: Problem,
  parts: readonly Tally[],
): number {
  if (!method.keepsEveryAlpha) return sumOf(parts.map(chunksOf));
  const chunksAt = (alpha: number): number =>
    sumOf(parts.filter((part) => hasAlpha(part, alpha)).map(chunksOf));
  return Math.min(...problem.alphas.map(chunksAt));
}
