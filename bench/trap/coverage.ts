// Whether runs of a trap scatter as their error bars say, also where some withhold their values.
import { trap, type TrapOptions, type TrapResult } from '../../dist/index';
import { fractionText } from '../../dist/values/number';
import { printTable } from '../print';
import { mean } from '../sampling';

export const QUANTITIES = ['logPartitionFunction', 'energy', 'heatCapacity'] as const;

const SAMPLES = 2 ** 15;
/** The reference run has so many times the samples. */
const LONGER = 64;

export interface Coverage {
  alpha: number;
  /** How many of the runs gave values. */
  given: number;
  /** The rms pull of those runs, for each quantity. */
  rmsPulls: number[];
}

/** At one temperature, against a long run of another seed. */
export async function trapCoverage(
  options: TrapOptions,
  seeds: number,
): Promise<{ warned: number; byAlpha: Coverage[] }> {
  const truth = await trap({ ...options, estimator: 'smooth', samples: LONGER * SAMPLES, seed: 0 });
  const runs: TrapResult[] = [];
  for (let seed = 1; seed <= seeds; seed++)
    runs.push(await trap({ ...options, samples: SAMPLES, seed }));
  return {
    warned: runs.filter(({ warnings }) => warnings.some((warning) => warning.startsWith('a few')))
      .length,
    byAlpha: truth.alpha.map((alpha, k) => {
      const given = runs.filter(({ energy }) => energy.value[0][k] !== null);
      const rmsPulls = QUANTITIES.map((name) => {
        const { value, error } = truth[name];
        const squares = given.map(
          (run) =>
            (run[name].value[0][k]! - value[0][k]!) ** 2 /
            (run[name].error[0][k]! ** 2 + error[0][k]! ** 2),
        );
        return Math.sqrt(mean(squares));
      });
      return { alpha, given: given.length, rmsPulls };
    }),
  };
}

const CASES: TrapOptions[] = [
  { particles: 3, temperature: 1, alpha: [1 / 256, 1 / 2, 255 / 256] },
  { particles: 3, temperature: 1, alpha: [1 / 4, 3 / 4], estimator: 'count' },
  { particles: 4, temperature: 0.5, alpha: [1 / 4, 1 / 2, 7 / 8] },
  { particles: 6, temperature: 1, alpha: [1 / 4, 1 / 2, 7 / 8] },
  { particles: 8, temperature: 2, alpha: [1 / 2, 7 / 8] },
  { particles: 3, temperature: 50, alpha: [1 / 16, 1 / 2] },
  { particles: 6, temperature: 50, alpha: [1 / 2] },
  { particles: 3, temperature: 50, alpha: [1 / 2], estimator: 'count' },
  { particles: 4, temperature: 0.1, alpha: [1 / 8] },
  // At the edge.
  { particles: 4, temperature: 0.34, alpha: [5 / 8, 3 / 4, 7 / 8, 15 / 16] },
  { particles: 4, temperature: 0.17, alpha: [3 / 8, 13 / 32, 7 / 16] },
  { particles: 6, temperature: 0.55, alpha: [7 / 16, 1 / 2] },
];

export async function printTrapCoverage(): Promise<void> {
  const seeds = 200;
  const rows: string[][] = [];
  for (const options of CASES) {
    const { warned, byAlpha } = await trapCoverage(options, seeds);
    const { particles, temperature, estimator } = options;
    for (const { alpha, given, rmsPulls } of byAlpha) {
      const pulls = rmsPulls.map((rms) => (given > 0 ? rms.toFixed(2) : '–'));
      rows.push([
        `${particles}${estimator ? `, ${estimator}` : ''}`,
        String(temperature),
        fractionText(alpha),
        String(given),
        ...pulls,
        String(warned),
      ]);
    }
  }
  printTable(
    `The trap: the rms pull over ${seeds} seeds`,
    ['N', 'T', 'α', 'given', 'ln Z', 'E', 'C', 'warned'],
    rows,
  );
}
