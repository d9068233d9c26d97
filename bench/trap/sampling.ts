// Samples a whole run on the bare engine, so that a benchmark can set its target and tuning.
import { isothermsOf, type Isotherm } from '../../dist/analysis/trap/isotherm';
import { engineOn } from '../../dist/engine/backend';
import { loadAddon, nativeBackend } from '../../dist/engine/native';
import type { Problem, TrapProblem } from '../../dist/engine/problem';
import { workerBackend } from '../../dist/engine/ts/backend';
import type { RunData, TrapRun } from '../../dist/runs/data';
import type { Command } from '../../dist/runs/place';
import type { FlatSettings } from '../../dist/runs/settings';
import { setUp } from '../../dist/runs/setup';
import { extend } from '../../dist/sampling/extend';
import { retuned, type Retuning } from '../sampling';

export interface Variant<OwnProblem extends Problem = TrapProblem> {
  /** A CPU target or "ts". The fastest by default. */
  target?: string;
  tuning?: Retuning<OwnProblem>;
}

/** With so many chunks of each partition. */
export async function sampleWith<OwnProblem extends Problem>(
  command: Command,
  settings: FlatSettings,
  chunks: number,
  { target, tuning }: Variant<OwnProblem> = {},
): Promise<RunData> {
  const { data, active } = setUp({ seed: 1, ...settings }, { command });
  const backend = target === 'ts' ? workerBackend(2) : nativeBackend(loadAddon(), 2, target);
  const engine = engineOn(backend, (problem) => retuned(problem as OwnProblem, tuning));
  for (const tally of active)
    await extend(tally, engine, data.settings, { chunkCount: chunks, seconds: Infinity });
  await engine.close();
  return data;
}

export async function sampleTrap(
  settings: FlatSettings,
  chunks: number,
  variant?: Variant,
): Promise<Isotherm> {
  const data = await sampleWith('trap', settings, chunks, variant);
  return isothermsOf(data as TrapRun, settings.profiles)[0];
}
