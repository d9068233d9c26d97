// A sample is three moves and one local energy, as in a measurement.
import { ground } from '../../dist';
import { trialJobOf } from '../../dist/engine/trial/job';
import { GUIDE } from '../../dist/methods/trial/measure';
import { startingParameters } from '../../dist/methods/trial/start';
import { Walkers } from '../../dist/methods/trial/walkers';
import { printTable, rounded } from '../print';
import { condensates, determinants, engineOf, optimised, TARGETS, type Case } from './cases';

const CASES = [
  determinants([[7, 1]], 0.5),
  condensates([8], 0.5, { degree: 3, products: 1, totalDegree: 8 }),
  determinants([[9, 3]], 0.5),
  condensates([6, 6], 1 / 3, { degree: 4, products: 12, totalDegree: 16 }),
  determinants([[14, 6]], 0.5),
  condensates([20], 1 / 3, { degree: 4, products: 1, totalDegree: 51 }),
];
const FIFTY = determinants([[32, 18]], 0.5);

/** Lengthens the walk until it takes half a second, which also warms up the TypeScript engine. */
async function samplesPerSecond({ state }: Case, target: string): Promise<number> {
  const engine = engineOf(target);
  const job = trialJobOf(state);
  const walkers = new Walkers(engine, job, { count: target === 'ts' ? 4 : 8, seed: 1, stream: 0 });
  const parameters = startingParameters(job, { seed: 1 });
  for (let samples = 4; ; samples *= 2) {
    const { cpuSeconds } = await walkers.walk({
      task: 'energy',
      parameters,
      samples,
      guide: GUIDE,
    });
    if (cpuSeconds < 0.5) continue;
    await engine.close();
    return (walkers.count * samples) / cpuSeconds;
  }
}

/** Of a whole search. It means something only if two cores are free. */
async function wallSeconds(threads: number): Promise<number> {
  const start = performance.now();
  await ground({ particles: 20, samples: 1e6, seed: 1, threads });
  return (performance.now() - start) / 1000;
}

export async function printTrialSpeed(): Promise<void> {
  // First, as the peak memory is that of the whole process.
  await optimised(engineOf(), FIFTY, 512, 3);
  const megabytes = process.resourceUsage().maxRSS / 1024;

  const rows: string[][] = [];
  for (const each of [...CASES, FIFTY]) {
    const rates: number[] = [];
    for (const target of TARGETS) rates.push(await samplesPerSecond(each, target));
    rows.push([each.name, ...[...rates, rates[0] / rates.at(-1)!].map(rounded)]);
  }
  printTable('Samples per CPU second', ['state', ...TARGETS, 'fastest over ts'], rows);
  printTable(
    'While optimising',
    ['what', 'value'],
    [
      ['peak memory at N = 50, in MB', rounded(megabytes)],
      ['two threads over one at N = 20', rounded((await wallSeconds(1)) / (await wallSeconds(2)))],
    ],
  );
}
