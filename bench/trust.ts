// npm run bench:trust [-- PART...]: the parts are listed in main.
import { particleCount, partitionLabel } from '../dist/combinatorics/partitions';
import { MAX_SLICES } from '../dist/engine/problem';
import { tuningFor } from '../dist/engine/tuning';
import type { RunOptions } from '../dist/index';
import { median } from '../dist/values/list';
import { formatMeasured } from '../dist/values/number';
import { measureAgreement, type Agreement } from './agreement';
import { printBraidCoverage } from './braids/coverage';
import { printBraidSystematics } from './braids/systematics';
import { COVERAGE_ALPHA, rmsPulls, runSeeds } from './coverage';
import { tableErrors } from './integral';
import { pullsNearZeros, twoParticlePulls, ZEROS } from './laws';
import { printLevelsCoverage } from './levels/coverage';
import { printLevelsSystematics } from './levels/systematics';
import { mixtureAgreement, mixtureShifts, UNLIKE } from './mixtures';
import { printTable, rounded, scientific } from './print';
import { printResummation } from './resummation';
import { printSusceptibility } from './susceptibility';
import { problemOf } from './sampling';
import { shiftsOfA, type Change, type Shift } from './shifts';
import * as systematic from './systematics';
import { tailsOf, termAlone } from './terms';
import { printTrapCoverage } from './trap/coverage';
import { printTrapReach } from './trap/reach';
import { printTrapSystematics } from './trap/systematics';

const ORDERS = [4, 6, 8];
const ALPHA_NAMES = COVERAGE_ALPHA.map((alpha) => `α = 1/${1 / alpha}`);

async function printShifts(
  title: string,
  orders: number[],
  changes: [string, Change][],
  power = 9,
): Promise<void> {
  const text = ({ value, error }: Shift): string =>
    formatMeasured(10 ** power * value, Math.max(10 ** power * error, 0.002));
  const rows: string[][] = [];
  for (const [what, change] of changes)
    rows.push([what, ...(await shiftsOfA(orders, change)).map(text)]);
  printTable(
    `${title}, in units of 1e-${power}`,
    ['what', ...orders.map((order) => `A${order}`)],
    rows,
  );
}

function printAllowances(groups: [particles: number | string, shifts: Shift[]][]): void {
  printTable(
    'Each G_P at each α, all together, in units of its allowance',
    ['particles', 'values', 'median shift', 'median error', 'beyond 1 by 3σ'],
    groups.map(([particles, shifts]) => [
      String(particles),
      String(shifts.length),
      median(shifts.map(({ value }) => Math.abs(value))).toFixed(2),
      median(shifts.map(({ error }) => error)).toFixed(2),
      String(shifts.filter(({ value, error }) => Math.abs(value) > 1 + 3 * error).length),
    ]),
  );
}

async function systematics(): Promise<void> {
  const { K, uv } = await tableErrors({}, 5000);
  printTable(
    'The table against the pair law, point by point',
    ['function', 'rms error', 'largest error'],
    Object.entries({ K, 'u and v': uv }).map(([name, { rms, largest }]) => [
      name,
      scientific(rms),
      scientific(largest),
    ]),
  );

  const of = (comparisons: systematic.Comparison[], chunks: number): [string, Change][] =>
    comparisons.map(({ what, change }) => [what, change(chunks)]);
  const relatives = new Map<number, Shift[]>();
  const together: Change = async (problem) => {
    const { bins, relative } = await systematic.totalShifts(problem, 2 ** 12);
    const particles = particleCount(problem.partition);
    relatives.set(particles, [...(relatives.get(particles) ?? []), ...relative]);
    return bins;
  };
  await printShifts('smooth', ORDERS, [
    ...of(systematic.SMOOTH_COMPARISONS, 2 ** 14),
    ['all together', together],
  ]);
  printAllowances([...relatives]);
  await printShifts(
    'smooth, coarser settings as controls',
    [4],
    of(systematic.SMOOTH_CONTROLS, 2 ** 11),
  );
  await printShifts(
    'count',
    [4],
    of([...systematic.COUNT_COMPARISONS, ...systematic.COUNT_CONTROLS], 2 ** 13),
    6,
  );
}

async function terms(): Promise<void> {
  const later = Array.from({ length: MAX_SLICES - 2 }, (_, k) => k + 2);
  await printShifts(
    'What each term adds',
    ORDERS,
    later.map((n) => [`n = ${n}`, termAlone(n, n < MAX_SLICES - 1 ? 2 ** 10 : 2 ** 11)]),
  );
  const rows: string[][] = [];
  for (const partition of [
    [3, 1],
    [1, 1, 1, 1],
    [2, 2, 1, 1],
    [4, 2, 1, 1],
  ]) {
    const tuned = tuningFor(problemOf(partition)).terms;
    const byTerm = [];
    for (const n of tuned.keys())
      byTerm.push(await tailsOf(partition, n, COVERAGE_ALPHA, n < 4 ? 2 ** 11 : 2 ** 9));
    const parts = byTerm.map((tails, n) => tails.map(({ variance }) => variance / tuned[n].blocks));
    const percent = (terms: number[][], k: number): string =>
      (
        (100 * terms.reduce((sum, own) => sum + own[k], 0)) /
        parts.reduce((sum, own) => sum + own[k], 0)
      ).toFixed(1);
    byTerm.slice(0, 5).forEach((tails, n) => {
      rows.push([
        `G${partitionLabel(partition)}, n ${n < 4 ? '=' : '≥'} ${n}`,
        ...tails.map((_, k) => percent(parts.slice(n, n < 4 ? n + 1 : undefined), k)),
        ...tails.map(({ kurtosis }) => rounded(Number(kurtosis.toPrecision(2)))),
      ]);
    });
  }
  const header = ['% of variance', 'kurtosis'].flatMap((what) =>
    ALPHA_NAMES.map((name) => `${what}, ${name}`),
  );
  printTable('The tails of each term', ['term', ...header], rows);
}

function printAgreement(agreements: Agreement[]): void {
  const rows = agreements.map(({ what, error, pull }) => [
    what,
    scientific(error),
    pull.toFixed(1),
  ]);
  printTable('Agreement', ['difference', 'largest error', 'worst pull'], rows);
}

async function agreement(): Promise<void> {
  printAgreement(await measureAgreement(2 ** 25, 8));
}

async function laws(): Promise<void> {
  const worst = (pulls: number[]): string => Math.max(...pulls.map(Math.abs)).toFixed(1);
  const rows: string[][] = [];
  for (const zero of ZEROS) {
    rows.push([
      zero.name,
      worst(await pullsNearZeros(zero, { samples: 2 ** 23 })),
      worst(await pullsNearZeros(zero, { samples: 2 ** 16, engine: 'ts' })),
      worst(await pullsNearZeros(zero, { samples: 2 ** 18, estimator: 'count' })),
    ]);
  }
  printTable('The worst pull near the zeros', ['law', 'smooth', 'TypeScript', 'count'], rows);

  const twoParticles: string[][] = [];
  for (const partition of ['2', '11']) {
    const pulls = await twoParticlePulls(partition, 400);
    const beyond = pulls.filter((pull) => Math.abs(pull) > 3).length;
    twoParticles.push([`G${partition}`, String(pulls.length), String(beyond), worst(pulls)]);
  }
  printTable('Two particles, 2¹⁵ samples', ['law', 'pulls', 'beyond 3σ', 'worst'], twoParticles);
}

async function coverage(): Promise<void> {
  const seeds = 200;
  const rows: string[][] = [];
  const warned: string[][] = [];
  const subjects: RunOptions[] = [{ order: 4 }, { partition: '2211' }, { partition: '4211' }];
  for (const subject of subjects) {
    const long = await runSeeds({ ...subject, samples: 5e6 }, 1001, seeds);
    const short = await runSeeds({ ...subject, samples: 5e4 }, 1, seeds);
    const counted = await runSeeds({ ...subject, samples: 5e4, estimator: 'count' }, 1, seeds);
    const series = [short, long, counted];
    const pulls = series.map((runs) => rmsPulls(runs, long));
    for (const name of Object.keys(pulls[0])) {
      rows.push([
        name,
        ...pulls.map((own) => own[name].map((rms) => (rms ? rms.toFixed(2) : '–')).join(', ')),
      ]);
    }
    warned.push([
      Object.entries(subject)[0].join(' '),
      ...series.map((runs) => String(runs.filter(({ warnings }) => warnings.length > 0).length)),
    ]);
  }
  const header = ['smooth, 50,000', 'smooth, 5 million', 'count, 50,000'];
  printTable(
    `The rms pull over ${seeds} seeds, at ${ALPHA_NAMES.join(', ')}`,
    ['quantity', ...header],
    rows,
  );
  printTable('How many of those runs warned', ['run', ...header], warned);
}

async function mixtures(): Promise<void> {
  printAgreement(await mixtureAgreement(2 ** 22));
  printAllowances([['up to 4', await mixtureShifts(2 ** 10)]]);
  for (const [order, samples] of [
    [4, 5e4],
    [3, 5e5],
  ]) {
    const runs = await runSeeds({ ...UNLIKE, order, samples }, 1, 200);
    const pulls = Object.entries(rmsPulls(runs, runs));
    const warned = runs.filter(({ warnings }) => warnings.length > 0).length;
    printTable(
      `The rms pull over 200 seeds of ${rounded(samples)} samples, of which ${warned} warned`,
      ['quantity', ...ALPHA_NAMES],
      pulls
        .filter(([name]) => name.startsWith('A'))
        .map(([name, own]) => [name, ...own.map((rms) => (rms ? rms.toFixed(2) : '–'))]),
    );
  }
}

async function main(): Promise<void> {
  const parts: Record<string, () => Promise<void>> = {
    systematics,
    terms,
    agreement,
    laws,
    coverage,
    mixtures,
    resummation: printResummation,
    susceptibility: printSusceptibility,
    'trap-systematics': printTrapSystematics,
    'trap-coverage': printTrapCoverage,
    'trap-reach': printTrapReach,
    'levels-systematics': printLevelsSystematics,
    'levels-coverage': printLevelsCoverage,
    'braid-systematics': printBraidSystematics,
    'braid-coverage': printBraidCoverage,
  };
  const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  if (asked.every((name) => Object.hasOwn(parts, name))) {
    for (const name of asked) await parts[name]();
  } else {
    console.error(`The parts are ${Object.keys(parts).join(', ')}.`);
    process.exitCode = 2;
  }
}

void main();
