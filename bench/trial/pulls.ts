// Whether the error of a bound is its scatter over seeds, at fixed parameters.
import { measureBound, type Bound } from '../../dist/methods/trial/measure';
import { Walkers } from '../../dist/methods/trial/walkers';
import { sumOf } from '../../dist/values/list';
import { printTable } from '../print';
import { condensates, determinants, engineOf, optimised } from './cases';

const CASES = [
  determinants([[2, 1]], 0.75),
  determinants([[7, 1]], 0.5),
  determinants([[2], [2], [2]], 0.5),
  determinants([[2], [2], [2]], 11 / 12),
  determinants([[3, 2, 1]], 1, 8),
  condensates([6], 0.1, { degree: 2, products: 1, totalDegree: 6 }, { centre: 1, ring: 0 }),
  condensates([8], 0.5, { degree: 3, products: 1, totalDegree: 8 }, { centre: 1, ring: 0 }),
  condensates([3, 3], 5 / 12, { degree: 2, products: 4, totalDegree: 3 }),
];
const [SEEDS, WALKERS, SAMPLES] = [200, 256, 40];

export async function printTrialPulls(): Promise<void> {
  const engine = engineOf();
  const rows: string[][] = [];
  for (const each of CASES) {
    const { walkers, parameters } = await optimised(engine, each, 512, 200);
    // Long walks, so that a bias from the start of the short ones shows in their mean pull.
    const reference = await measureBound(walkers, parameters, (SEEDS * WALKERS * SAMPLES) / 512);
    const bounds: Bound[] = [];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const fresh = new Walkers(engine, walkers.job, { count: WALKERS, seed, stream: 0 });
      bounds.push(await measureBound(fresh, parameters, SAMPLES));
    }
    const pulls = bounds.map(({ value, error }) => (value - reference.value) / error);
    const summary = [
      Math.hypot(...pulls) / Math.sqrt(SEEDS),
      sumOf(pulls) / SEEDS,
      Math.min(...pulls),
    ];
    rows.push([each.name, reference.value.toFixed(4), ...summary.map((pull) => pull.toFixed(2))]);
  }
  printTable(
    `Pulls over ${SEEDS} seeds, each with ${SAMPLES} samples of ${WALKERS} walkers. Noise gives the mean ±0.1.`,
    ['state', 'E', 'rms pull', 'mean pull', 'lowest pull'],
    rows,
  );
}
