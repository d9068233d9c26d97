import { trialJobOf } from '../../../src/engine/trial/job';
import { measureBound } from '../../../src/methods/trial/measure';
import { optimise } from '../../../src/methods/trial/optimise';
import { startingParameters } from '../../../src/methods/trial/start';
import { Walkers } from '../../../src/methods/trial/walkers';
import { engineOf } from '../../engine/trial/support';

export function walkersOf(state, { target = undefined, threads = 1, ...options } = {}) {
  const job = trialJobOf(state);
  return new Walkers(engineOf(target, threads), job, {
    count: 256,
    seed: 1,
    stream: 0,
    ...options,
  });
}

/** Optimises from the usual start, and measures. */
export async function solve(
  state,
  { rounds = 200, samples = 200, vortices, pace, ...options } = {},
) {
  const walkers = walkersOf(state, options);
  const start = startingParameters(walkers.job, { seed: 1, vortices });
  const optimised = await optimise(walkers, start, { rounds, pace });
  return {
    walkers,
    ...optimised,
    bound: await measureBound(walkers, optimised.parameters, samples),
  };
}
