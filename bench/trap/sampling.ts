// Samples a whole run on the bare engine, so that a benchmark can set its target and tuning.
import { engineOn } from '../../dist/engine/backend';
import { loadAddon, nativeBackend } from '../../dist/engine/native';
import type { Problem, TrapProblem } from '../../dist/engine/problem';
import { workerBackend } from '../../dist/engine/ts/backend';
import type { ClusterRequest } from '../../dist/methods/cluster/run';
import { isothermsOf, type Isotherm } from '../../dist/methods/thermal/isotherm';
import { THERMAL_PATHS } from '../../dist/methods/thermal/method';
import type { ThermalRequest, ThermalRun } from '../../dist/methods/thermal/run';
import type { TwistedRequest } from '../../dist/methods/twisted/run';
import { extend } from '../../dist/paths/extend';
import type { PathMethod, PathRequest, PathRun } from '../../dist/paths/rules';
import { setUp } from '../../dist/paths/setup';
import { retuned, type Retuning } from '../sampling';

export type AnyRequest = ClusterRequest & ThermalRequest & TwistedRequest;

export interface Variant<Sampled extends Problem = TrapProblem> {
  /** A CPU target or "ts". The fastest by default. */
  target?: string;
  tuning?: Retuning<Sampled>;
}

/** With so many chunks of each partition. */
export async function sampleWith<Sampled extends Problem>(
  method: PathMethod,
  settings: AnyRequest,
  chunks: number,
  { target, tuning }: Variant<Sampled> = {},
): Promise<PathRun> {
  const { data, active } = setUp(method, { seed: 1, ...settings } as PathRequest);
  const backend = target === 'ts' ? workerBackend(2) : nativeBackend(loadAddon(), 2, target);
  const engine = engineOn(backend, (problem) => retuned(problem as Sampled, tuning));
  for (const tally of active)
    await extend(tally, engine, data.settings, { chunkCount: chunks, seconds: Infinity });
  await engine.close();
  return data;
}

export async function sampleTrap(
  settings: AnyRequest,
  chunks: number,
  variant?: Variant,
): Promise<Isotherm> {
  const data = await sampleWith(THERMAL_PATHS, settings, chunks, variant);
  return isothermsOf(data as ThermalRun, settings.profiles)[0];
}
