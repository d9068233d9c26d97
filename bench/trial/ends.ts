// Whether a bound ever lies below the truth, out to the ends of every range.
import { ground, type GroundState } from '../../dist';
import { printTable } from '../print';

interface Grid {
  particles: number[];
  alpha: number[];
  coulomb: number[];
  flavours: number;
  samples: number;
}

const ENDS = [0, 0.001, 0.3, 0.499, 0.5, 0.501, 0.999, 1];
const GRIDS: Grid[] = [
  { particles: [2, 3, 7], alpha: ENDS, coulomb: [0, 0.001, 20], flavours: 1, samples: 1e5 },
  { particles: [2, 3, 4, 7], alpha: ENDS, coulomb: [0, 20], flavours: 4, samples: 1e5 },
  { particles: [16], alpha: [0.05, 0.45, 0.5, 0.99], coulomb: [0, 20], flavours: 2, samples: 4e4 },
  {
    particles: [50],
    alpha: [0.001, 0.2, 0.4, 0.7, 0.999],
    coulomb: [0, 20],
    flavours: 1,
    samples: 1,
  },
  { particles: [50], alpha: [0.05, 0.33, 0.5, 0.999], coulomb: [0, 20], flavours: 4, samples: 1 },
];
const SEEDS = [1, 2];

/**
 * What is known to lie below the ground state: the lower end of another run's estimate, or of its bound
 * less a tenth where it has none. A bound that fails in silence is usually far lower.
 */
function lowerEndOf({ energy, upper }: GroundState): number {
  return energy ? energy.value - energy.error : 0.9 * upper.value;
}

export async function printRangeEnds(): Promise<void> {
  const rows: string[][] = [];
  let runs = 0;
  for (const grid of GRIDS) {
    const results = [];
    for (const seed of SEEDS) results.push((await ground({ ...grid, seed })).states);
    const [first, second] = results;
    runs += first.length + second.length;
    first.forEach((one, k) => {
      for (const [state, other] of [
        [one, second[k]],
        [second[k], one],
      ]) {
        const { particles, alpha, coulomb, trialState, upper } = state;
        const isBelow = upper.value + 4 * upper.error < lowerEndOf(other) - 1e-9;
        if (!isBelow) continue;
        const energies = [upper.value, upper.error, lowerEndOf(other)].map((x) => x.toFixed(5));
        rows.push([particles, grid.flavours, alpha, coulomb, trialState, ...energies].map(String));
      }
    });
  }
  printTable(
    `Of ${runs} runs, ${rows.length} have a bound below what another seed allows.`,
    ['N', 'flavours', 'α', 'g', 'state', 'upper', 'error', 'lower end'],
    rows,
  );
}
