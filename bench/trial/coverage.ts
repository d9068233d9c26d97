// Whether the shortest run that gives an `energy` holds that of a run 20 times as long.
import { ground, type GroundOptions, type GroundResult, type GroundState } from '../../dist';
import { formatMeasured } from '../../dist/values/number';
import { printTable } from '../print';
import { publishedStates } from './published';

/** The rule for the range and the guesses of the search were chosen on other cases. */
const CASES: GroundOptions[] = [
  { particles: 9, alpha: 0.45 },
  { particles: 11, alpha: 0.55 },
  { particles: 14, alpha: 0.71 },
  { particles: 15, alpha: 0.29 },
  { particles: 8, alpha: 0.37, coulomb: 3 },
  { particles: 7, alpha: 0.85, coulomb: 14 },
  { particles: 8, alpha: 0.78, flavours: 2 },
  { particles: 9, alpha: 0.69, flavours: 4 },
  { particles: 5, alpha: 0.6, flavours: 2, coulomb: 2 },
  { particles: 5, alpha: 0.4, flavours: 2 },
];
const SEEDS = [11, 12, 13];

/** Any error meets this target, so the run ends as soon as it has an `energy`. */
const SHORTEST = { error: 1e6, threads: 1 };

function holds({ energy }: GroundState, reference: number): boolean {
  return Math.abs(energy!.value - reference) <= energy!.error;
}

const samplesIn = ({ samples }: GroundResult): number => Object.values(samples)[0];

export async function printEnergyCoverage(): Promise<void> {
  const rows: string[][] = [];
  for (const options of CASES) {
    const shorts: GroundResult[] = [];
    for (const seed of SEEDS) shorts.push(await ground({ ...options, ...SHORTEST, seed }));
    const samples = 20 * Math.min(...shorts.map(samplesIn));
    const [long] = (await ground({ ...options, samples, seed: 10, threads: 1 })).states;
    const states = shorts.map(({ states: [state] }) => state);
    const texts = [long, ...states].map(({ energy }) =>
      formatMeasured(energy!.value, energy!.error),
    );
    const held = states.filter((state) => holds(state, long.energy!.value)).length;
    const row = [JSON.stringify(options), shorts[0].cpuSeconds.toFixed(1), ...texts, String(held)];
    console.error(row.join('  '));
    rows.push(row);
  }
  printTable(
    'The shortest runs against one 20 times as long',
    ['case', 'CPU s of a short run', 'long', ...SEEDS.map((seed) => `seed ${seed}`), 'held'],
    rows,
  );
}

/** The shortest runs against every third shipped state of up to 20 anyons that is not exact. Those ran about ten times as long. */
export async function printShippedCoverage(): Promise<void> {
  const shipped = publishedStates().filter(
    ({ energy, particles }) => energy.error > 0 && particles <= 20,
  );
  const rows: string[][] = [];
  let count = 0;
  for (const long of shipped.filter((_, index) => index % 3 === 0)) {
    const { particles, flavours, alpha } = long;
    const [short] = (await ground({ particles, flavours, alpha, ...SHORTEST, seed: 2 })).states;
    count++;
    if (holds(short, long.energy.value)) continue;
    const cells = [short, long].flatMap(({ energy, trialState }) => [
      formatMeasured(energy!.value, energy!.error),
      trialState,
    ]);
    rows.push([String(particles), String(flavours), alpha.toFixed(3), ...cells]);
  }
  printTable(
    `Of ${count} short runs, these miss the shipped energy`,
    ['N', 'flavours', 'α', 'short', 'its state', 'shipped', 'its state'],
    rows,
  );
}
