// npm run bench -- levels: how narrow the ground state's interval gets, and what that takes.
import { execFileSync } from 'node:child_process';
import { levels, show, type LevelsOptions } from '../../dist/index';
import { sumOf } from '../../dist/values/list';
import { PACKAGE_ROOT } from '../../dist/values/package';
import { printTable, rounded } from '../print';

const SEMIONS = { alpha: 0.5, threads: 1, seed: 1 };

async function samplesPerSecond(options: LevelsOptions): Promise<number> {
  const { samples, cpuSeconds } = await levels({ ...SEMIONS, ...options });
  return sumOf(Object.values(samples)) / cpuSeconds;
}

function peakMegabytes(options: LevelsOptions): number {
  const script = `require(process.argv[1]).levels(${JSON.stringify(options)})
    .then(() => console.log(process.resourceUsage().maxRSS))`;
  return Number(execFileSync(process.execPath, ['-e', script, PACKAGE_ROOT])) / 1024;
}

/** The sampling was tuned on these systems, with other seeds. */
const MODELS = [
  { model: 'fibonacci', particles: 4, alpha: 0, time: 40 },
  { model: 'fibonacci', particles: 4, alpha: 1, time: 10 },
  { model: 'ising', particles: 5, alpha: 0.5, time: 10 },
  { model: 'su2:3', particles: 3, alpha: 0.4, time: 2 },
  { model: 'su2:5', particles: 6, alpha: 0, time: 20 },
] as const;

async function printModelWidths(): Promise<void> {
  const rows: string[][] = [];
  for (const options of MODELS) {
    const result = await levels({ ...options, threads: 1, seed: 2001 });
    const { lower, upper } = result.levels.find((level) => level.lower < level.upper)!;
    rows.push([...Object.values(options).map(String), (upper - lower).toPrecision(2)]);
  }
  const columns = ['model', 'N', 'α', 'seconds', 'width'];
  printTable('The lowest sampled level of non-abelian anyons, on one thread', columns, rows);
}

export async function printLevelsSpeed(): Promise<void> {
  // First, as a child process starts with the peak memory of its parent.
  const peaks = [1, 3].map((flavours) => [
    String(flavours),
    rounded(peakMegabytes({ ...SEMIONS, particles: 8, flavours, time: 10 })),
  ]);
  const rows: string[][] = [];
  for (const particles of [5, 6]) {
    const result = await levels({ ...SEMIONS, particles, time: '2m' });
    const [{ lower, upper }] = result.groundState;
    const start = performance.now();
    await show(result);
    const fitSeconds = (performance.now() - start) / 1000;
    const samples = 2 ** (20 - particles);
    const native = await samplesPerSecond({ particles, samples: 16 * samples });
    const baseline = await samplesPerSecond({ particles, samples, engine: 'ts' });
    rows.push([
      String(particles),
      ...[lower, upper!].map((end) => end.toFixed(5)),
      (upper! - lower).toPrecision(2),
      fitSeconds.toFixed(2),
      rounded(native / baseline),
    ]);
  }
  printTable(
    'The ground state of semions, after two minutes on one thread',
    ['N', 'from', 'to', 'width', 'seconds for the fit', 'native over ts'],
    rows,
  );
  printTable('The levels of eight semions', ['flavours', 'peak MB'], peaks);
  await printModelWidths();
}
