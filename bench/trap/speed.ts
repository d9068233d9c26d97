// npm run bench -- trap: what the energy in the trap costs.
import { trap, type TrapOptions, type TrapResult } from '../../dist/index';
import { sumOf } from '../../dist/values/list';
import { PACKAGE_ROOT } from '../../dist/values/package';
import { printTable, rounded, scientific } from '../print';
import { measureProcess } from '../process';

const STATES = [
  { particles: 4, temperature: 1 },
  { particles: 4, temperature: 0.5 },
  { particles: 6, temperature: 1 },
  { particles: 8, temperature: 2 },
  { particles: 8, temperature: 1.25 },
];

async function samplesPerSecond(options: TrapOptions): Promise<number> {
  const { samples, cpuSeconds }: TrapResult = await trap({ ...options, threads: 1, seed: 1 });
  return sumOf(Object.values(samples)) / cpuSeconds;
}

export async function printTrapSpeed(): Promise<void> {
  // First, as a child process starts with the peak memory of its parent.
  const runs = STATES.map(({ particles, temperature }) =>
    measureProcess(
      PACKAGE_ROOT,
      'trap',
      { particles, temperature, time: 60, seed: 1 },
      'energy.error[0]',
    ),
  );
  const rows: string[][] = [];
  for (const [i, { particles, temperature }] of STATES.entries()) {
    // The same number of samples of every partition, for some seconds.
    const samples = 2 ** (particles > 4 ? 21 - particles : 17);
    const native = await samplesPerSecond({ particles, temperature, samples: 16 * samples });
    const baseline = await samplesPerSecond({ particles, temperature, samples, engine: 'ts' });
    rows.push([
      String(particles),
      String(temperature),
      scientific(runs[i].cost),
      ...[native / baseline, runs[i].megabytes].map(rounded),
    ]);
  }
  printTable(
    'The trap: variance of E × CPU seconds',
    ['N', 'T', 'cost', 'native over ts', 'peak MB'],
    rows,
  );
}
