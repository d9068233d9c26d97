// npm run bench:trust [-- systematics | agreement | coverage]
import { formatMeasured } from '../dist/report/text/number';
import { measureAgreement } from './agreement';
import { COVERAGE_ALPHA, measureCoverage, measureTails, referenceRun } from './coverage';
import { tableErrors } from './integral';
import { printTable, rounded, scientific } from './print';
import { COMPARISONS, CONTROLS, FINE_GRID, shiftOfA4, type Comparison } from './systematics';

async function printShifts(
  title: string,
  comparisons: Comparison[],
  chunks: number,
): Promise<void> {
  const rows: string[][] = [];
  for (const comparison of comparisons) {
    const { value, error } = await shiftOfA4(comparison, chunks);
    rows.push([comparison.what, formatMeasured(1e6 * value, Math.max(1e6 * error, 0.002))]);
  }
  printTable(title, ['what', 'shift of A4 × 10⁶'], rows);
}

async function systematics(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, grid] of [
    ['in use', {}],
    ['four times as fine', FINE_GRID],
  ] as const) {
    const { rms, largest } = await tableErrors(grid, 10_000);
    rows.push([name, scientific(rms), scientific(largest)]);
  }
  printTable(
    'The table against the integral, point by point',
    ['table', 'rms error', 'largest error'],
    rows,
  );
  await printShifts('The settings in use', COMPARISONS, 2 ** 13);
  await printShifts('Coarser settings, as controls', CONTROLS, 2 ** 12);
}

async function agreement(): Promise<void> {
  const rows = (await measureAgreement(2 ** 25)).map(({ what, error, pull }) => [
    what,
    scientific(error),
    pull.toFixed(1),
  ]);
  printTable('Agreement', ['difference', 'largest error', 'worst pull'], rows);
}

async function coverage(): Promise<void> {
  const reference = await referenceRun(2 ** 24);
  const header = [
    'quantity',
    ...['rms pull', 'kurtosis'].flatMap((what) =>
      COVERAGE_ALPHA.map((alpha) => `${what}, α = ${alpha}`),
    ),
  ];
  for (const estimator of ['smooth', 'count'] as const) {
    const { pulls, warned } = await measureCoverage(estimator, 200, reference);
    const tails = await measureTails(estimator, 2 ** 22);
    const rows = Object.entries(pulls).map(([name, rms]) => [
      name,
      ...rms.map((value) => value.toFixed(2)),
      ...COVERAGE_ALPHA.map((_, k) => (name in tails ? rounded(tails[name][k]) : '')),
    ]);
    printTable(
      `Coverage of ${estimator}: ${Math.round(100 * warned)} % of 200 runs warned`,
      header,
      rows,
    );
  }
}

async function main(): Promise<void> {
  const parts: Record<string, () => Promise<void>> = { systematics, agreement, coverage };
  const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  if (asked.every((name) => Object.hasOwn(parts, name))) {
    for (const name of asked) await parts[name]();
  } else {
    console.error(`The parts are ${Object.keys(parts).join(', ')}.`);
    process.exitCode = 2;
  }
}

void main();
