// Whether runs of non-abelian anyons scatter as their error bars say, with the control in use.
import { run, table, trap } from '../../dist/index';
import { printTable, rounded } from '../print';
import { rmsOf } from '../sampling';

/** The last is not one that the histogram holds exactly. */
const ALPHA = [0, 1 / 8, 0.7, 1.2345];
const SEEDS = 200;

/** Three anyons at T = 1 and α = 0. These were computed for this project by a diagonalisation that does not ship. */
export const THREE_IN_A_TRAP = {
  ising: { logPartitionFunction: -0.927443, energy: 6.42038, heatCapacity: 5.35727 },
  fibonacci: { logPartitionFunction: -1.135101, energy: 7.499763, heatCapacity: 4.76474 },
};

type Model = keyof typeof THREE_IN_A_TRAP;

/** By order and α, against the shipped run. */
export async function gasPulls(
  model: Model,
  order: number,
  samples: number,
  seeds = SEEDS,
): Promise<number[][]> {
  const known = (await table({ model, alpha: ALPHA })).A!;
  const orders = Array.from({ length: order - 2 }, (_, n) => n + 3);
  const pulls = orders.map(() => ALPHA.map((): number[] => []));
  for (let seed = 1; seed <= seeds; seed++) {
    const A = (await run({ model, order, alpha: ALPHA, samples, seed })).A!;
    orders.forEach((n, i) =>
      A[n].value.forEach((value, k) =>
        pulls[i][k].push(
          (value - known[n].value[k]) / Math.hypot(A[n].error[k], known[n].error[k]),
        ),
      ),
    );
  }
  return pulls.map((byAlpha) => byAlpha.map(rmsOf));
}

async function trapPulls(model: Model, samples: number): Promise<number[]> {
  const known = Object.entries(THREE_IN_A_TRAP[model]) as ['energy', number][];
  const pulls = known.map((): number[] => []);
  for (let seed = 1; seed <= SEEDS; seed++) {
    const result = await trap({ model, particles: 3, temperature: 1, samples, seed });
    known.forEach(([name, value], i) =>
      pulls[i].push((result[name].value[0][0]! - value) / result[name].error[0][0]!),
    );
  }
  return pulls.map(rmsOf);
}

export async function printBraidCoverage(): Promise<void> {
  const [gas, trapped]: string[][][] = [[], []];
  const texts = (pulls: number[]): string[] => pulls.map((pull) => pull.toFixed(2));
  const cases = [
    ['ising', 5, 2 ** 15],
    ['fibonacci', 4, 2 ** 17],
  ] as const;
  for (const [model, order, samples] of cases) {
    const pulls = await gasPulls(model, order, samples);
    gas.push(
      ...pulls.map((byAlpha, i) => [model, rounded(samples), `A${i + 3}`, ...texts(byAlpha)]),
    );
    trapped.push([model, ...texts(await trapPulls(model, 2 ** 15))]);
  }
  const alphas = ALPHA.map((alpha) => `α = ${alpha}`);
  printTable(`The rms pull over ${SEEDS} seeds`, ['model', 'samples', 'quantity', ...alphas], gas);
  printTable('The same for three anyons at T = 1', ['model', 'ln Z', 'E', 'C'], trapped);
}
