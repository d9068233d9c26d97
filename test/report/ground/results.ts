// Results of `ground` with made-up numbers of a plausible size, so that no test has to sample.
import type { GroundResult, GroundState } from '../../../src/methods/trial/types';

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);
export const TWELFTHS = range(0, 12).map((k) => k / 12);

/** Even N are favoured. */
export function stateOf(particles, alpha, coulomb = 0, changes = {}): GroundState {
  const gas = Math.abs(alpha) ** 0.5 * 0.94 * (particles ** 1.5 - particles);
  const value =
    particles + gas + 0.3 * coulomb * particles ** 1.6 + 0.2 * Math.abs(alpha) * (particles % 2);
  const gap = 4e-5 * particles ** 3 * Math.abs(alpha * (1 - Math.abs(alpha)));
  return {
    particles,
    alpha,
    coulomb,
    trialState: gap === 0 ? 'exact level' : `condensate m=${particles}`,
    populations: [particles],
    angularMomentum: (alpha * particles * (particles - 1)) / 2 - particles,
    upper: { value: value + gap, error: gap / 20 },
    energy: { value, error: gap },
    candidates: [],
    ...changes,
  };
}

export function gridOf(particles, alphas, coulombs = [0]): GroundState[] {
  return particles.flatMap((N) =>
    alphas.flatMap((alpha) => coulombs.map((coulomb) => stateOf(N, alpha, coulomb))),
  );
}

export function withProfiles(state: GroundState): GroundState {
  const width = Math.sqrt(state.upper.value / state.particles);
  const radius = range(0, 39).map((ring) => ((ring + 0.5) * width) / 10);
  const profileOf = (shape) => {
    const value = radius.map((r) => shape(r) * Math.exp(-((r / width) ** 2)));
    return { radius, value, error: value.map((one) => one / 100) };
  };
  const density = profileOf(() => state.particles / (Math.PI * width ** 2));
  return { ...state, profiles: { density, pairDistance: profileOf((r) => (2 * r) / width ** 2) } };
}

export function resultOf(states: GroundState[], flavours = 1): GroundResult {
  const pairing = states.flatMap(({ particles, alpha, coulomb }) => {
    const [below, at, above] = [-1, 0, 1].map(
      (step) =>
        states.find(
          (one) =>
            one.particles === particles + step && one.alpha === alpha && one.coulomb === coulomb,
        )?.energy,
    );
    if (!below || !at || !above) return [];
    const value = above.value + below.value - 2 * at.value;
    const error = Math.hypot(above.error, below.error, 2 * at.error);
    return { particles, alpha, coulomb, value, error };
  });
  const [particles, alpha, coulomb] = ['particles', 'alpha', 'coulomb'].map((name) => [
    ...new Set<number>(states.map((state) => state[name])),
  ]);
  return {
    flavours,
    particles,
    alpha,
    coulomb,
    states,
    pairing,
    warnings: [],
    samples: {},
    cpuSeconds: 1,
    options: { particles, alpha, coulomb, flavours, seed: 1, samples: 1 },
    seed: 1,
    version: '0.0.0',
    engine: 'native',
    target: 'sse2',
    streams: 1,
  };
}
