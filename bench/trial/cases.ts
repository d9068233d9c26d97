import { loadAddon } from '../../dist/engine/native';
import { trialJobOf } from '../../dist/engine/trial/job';
import { openTrialEngine } from '../../dist/engine/trial/open';
import { filledLevels, type Condensates, type TrialState } from '../../dist/engine/trial/state';
import type { TrialEngine } from '../../dist/engine/trial/walk';
import { optimise } from '../../dist/methods/trial/optimise';
import { startingParameters, type Vortices } from '../../dist/methods/trial/start';
import { Walkers } from '../../dist/methods/trial/walkers';

export interface Case {
  name: string;
  state: TrialState;
  vortices?: Vortices;
}

export const TARGETS = [...loadAddon().targets(), 'ts'];

export function engineOf(target = TARGETS[0], threads = 1): TrialEngine {
  return openTrialEngine(
    target === 'ts' ? { engine: 'ts', threads } : { engine: 'native', threads, target },
  );
}

function caseOf(label: string, family: TrialState['family'], alpha: number, coulomb: number): Case {
  const repulsion = coulomb > 0 ? `, g = ${coulomb}` : '';
  const name = `${label} at α = ${Number(alpha.toFixed(3))}${repulsion}`;
  return { name, state: { alpha, coulomb, family, threeBodyOrders: 2 } };
}

export function determinants(levels: number[][], alpha: number, coulomb = 0): Case {
  return caseOf(`determinant ${levels.join('/')}`, filledLevels(levels), alpha, coulomb);
}

export function condensates(
  populations: number[],
  alpha: number,
  sizes: Pick<Condensates, 'degree' | 'products' | 'totalDegree'>,
  vortices?: Vortices,
): Case {
  const label = `condensate ${populations.join('/')}, m = ${sizes.totalDegree},`;
  return { ...caseOf(label, { kind: 'condensates', populations, ...sizes }, alpha, 0), vortices };
}

export async function optimised(
  engine: TrialEngine,
  { state, vortices }: Case,
  count: number,
  rounds: number,
): Promise<{ walkers: Walkers; parameters: Float64Array }> {
  const job = trialJobOf(state);
  const walkers = new Walkers(engine, job, { count, seed: 0, stream: 0 });
  const start = startingParameters(job, { seed: 0, vortices });
  return { walkers, ...(await optimise(walkers, start, { rounds })) };
}
