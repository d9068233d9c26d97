// Samples one temperature of a trap on the bare engine, so that a benchmark can set its target and tuning.
import { isothermsOf, type Isotherm } from '../../dist/analysis/trap/isotherm';
import { engineOn } from '../../dist/engine/backend';
import { loadAddon, nativeBackend } from '../../dist/engine/native';
import type { TrapProblem } from '../../dist/engine/problem';
import { workerBackend } from '../../dist/engine/ts/backend';
import type { TrapRun } from '../../dist/runs/data';
import type { FlatSettings } from '../../dist/runs/settings';
import { setUp } from '../../dist/runs/setup';
import { extend } from '../../dist/sampling/extend';
import { retuned, type Retuning } from '../sampling';

export interface Variant {
  /** A CPU target or "ts". The fastest by default. */
  target?: string;
  tuning?: Retuning<TrapProblem>;
}

/** With so many chunks of each partition. */
export async function sampleTrap(
  settings: FlatSettings,
  chunks: number,
  { target, tuning }: Variant = {},
): Promise<Isotherm> {
  const { data, active } = setUp({ seed: 1, ...settings }, { command: 'trap' });
  const backend = target === 'ts' ? workerBackend(2) : nativeBackend(loadAddon(), 2, target);
  const engine = engineOn(backend, (problem) => retuned(problem as TrapProblem, tuning));
  for (const tally of active)
    await extend(tally, engine, data.settings, { chunkCount: chunks, seconds: Infinity });
  await engine.close();
  return isothermsOf(data as TrapRun, settings.profiles)[0];
}
