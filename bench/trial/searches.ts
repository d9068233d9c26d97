// What a whole search reaches in a given time, on one thread.
import { ground, type GroundOptions } from '../../dist';
import { formatMeasured } from '../../dist/values/number';
import { printTable, rounded } from '../print';

const RUNS: GroundOptions[] = [
  { particles: 8, alpha: '1/2', time: '20s' },
  { particles: 20, alpha: '1/2', time: '2m' },
  { particles: 12, alpha: '1/3', flavours: 3, time: '5m' },
  { particles: 50, alpha: '1/2', time: '20m' },
];

export async function printSearches(): Promise<void> {
  const rows: string[][] = [];
  for (const options of RUNS) {
    const { states, cpuSeconds } = await ground({ ...options, seed: 1, threads: 1 });
    const [{ trialState, upper, energy }] = states;
    const { particles, flavours = 1, alpha, time } = options;
    const energies = [upper, energy].map((each) =>
      each ? formatMeasured(each.value, each.error) : '–',
    );
    const effort = [cpuSeconds, process.resourceUsage().maxRSS / 1024].map(rounded);
    rows.push([particles, flavours, alpha, time, trialState, ...energies, ...effort].map(String));
    console.error(rows.at(-1)!.join('  '));
  }
  printTable(
    'Searches on one thread',
    ['N', 'flavours', 'α', 'time', 'best state', 'upper', 'energy', 'CPU s kept', 'peak MB so far'],
    rows,
  );
}
