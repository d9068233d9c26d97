// npm run bench -- trap: what the energy in the trap costs.
import { bench, trap, type TrapOptions, type TrapResult } from '../../dist/index';
import { PACKAGE_ROOT } from '../../dist/values/package';
import { sumOf } from '../../dist/values/list';
import { printTable, rounded, scientific } from '../print';
import { measureProcess } from '../process';

/** The costs of a scalar C++ program of the same series, with neither a control nor swaps. */
const SCALAR_COSTS = [
  { particles: 4, temperature: 1, cost: 4.3e-6 },
  { particles: 4, temperature: 0.5, cost: 3.1e-3 },
  { particles: 6, temperature: 1, cost: 1.2e-2 },
  { particles: 8, temperature: 2, cost: 1.4e-3 },
  { particles: 8, temperature: 1.25, cost: 1.2 },
];
/** The samples of A₄ a second, on one thread of the machine that timed that program. */
const SCALAR_MACHINE = 2.3e6;

async function samplesPerSecond(options: TrapOptions): Promise<number> {
  const { samples, cpuSeconds }: TrapResult = await trap({ ...options, threads: 1, seed: 1 });
  return sumOf(Object.values(samples)) / cpuSeconds;
}

export async function printTrapSpeed(): Promise<void> {
  // First, as a child process starts with the peak memory of its parent.
  const runs = SCALAR_COSTS.map(({ particles, temperature }) =>
    measureProcess(
      PACKAGE_ROOT,
      'trap',
      { particles, temperature, time: 60, seed: 1 },
      'energy.error[0]',
    ),
  );
  const machine = (await bench()).targets[0].samplesPerSecond;
  const rows: string[][] = [];
  for (const [i, { particles, temperature, cost }] of SCALAR_COSTS.entries()) {
    // The same number of samples of every partition, for some seconds.
    const samples = 2 ** (particles > 4 ? 21 - particles : 17);
    const native = await samplesPerSecond({ particles, temperature, samples: 16 * samples });
    const baseline = await samplesPerSecond({ particles, temperature, samples, engine: 'ts' });
    const scaled = (cost * SCALAR_MACHINE) / machine;
    rows.push([
      String(particles),
      String(temperature),
      scientific(runs[i].cost),
      ...[scaled / runs[i].cost, native / baseline, runs[i].megabytes].map(rounded),
    ]);
  }
  printTable(
    `The trap: variance of E × CPU seconds, on a machine of ${rounded(machine)} samples of A4 a second`,
    ['N', 'T', 'cost', 'times below the scalar program', 'native over ts', 'peak MB'],
    rows,
  );
}
