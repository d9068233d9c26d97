// Redraws docs/figures/ from the run files in data/.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorOf } from '../dist/analysis/measured';
import { readingsIn, widthOf } from '../dist/gas/eos/curves';
import { eos } from '../dist/index';
import { interpolator } from '../dist/methods/cluster/interpolation/run';
import { asClusterRun } from '../dist/methods/cluster/run';
import type { Figure, Series } from '../dist/report/chart/chart';
import { chartSvg, sheetSvg } from '../dist/report/chart/render';
import { endPointFigure, virialFigure } from '../dist/report/figures/virial';
import { mixtureFigures } from '../dist/report/statistics/mixture/figures';
import { studyOf, type Study } from '../dist/report/study';
import { readRunFile } from '../dist/store/file';
import { ratioText } from '../dist/values/number';
import { PACKAGE_ROOT } from '../dist/values/package';
import { atOnce } from '../dist/values/steps';
import { modelsSheet } from './braids/figures';
import { groundStatesChart } from './levels/published';
import { trapSheets } from './trap/figures';
import { gasSheet } from './trial/gas';
import { threeFlavourSheet } from './trial/tables';

const CURVE_STEPS = 128;

async function shipped(name: string): Promise<Study> {
  return studyOf(asClusterRun(await readRunFile(join(PACKAGE_ROOT, 'data', name))));
}

/** The sampled points, joined by the curve that `table` interpolates. */
function recordFigure(record: Study, n: number): Figure {
  const figure = virialFigure(record, n);
  const [measured, ...formulae] = figure.chart.series;
  const coefficientsAt = atOnce(interpolator(record.data));
  const points = Array.from({ length: CURVE_STEPS + 1 }, (_, k) => {
    const A = coefficientsAt(k / CURVE_STEPS).A[n];
    return { x: k / CURVE_STEPS, y: A.value, error: errorOf(A) };
  });
  figure.chart.series = [
    measured,
    // For A₃ this would hide the published curve.
    ...(n > 3 ? [{ name: measured.name, style: 'band' as const, points }] : []),
    // The others would squeeze the comparison with the paper's fit into a third of the height.
    ...formulae.filter(({ name }) => n !== 4 || name === 'Paper’s fit'),
  ];
  return figure;
}

/** Against T/T_F = 1/ρλ², each curve as far as it is reliable. */
async function heatCapacityFigure(): Promise<Pick<Figure, 'name' | 'chart'>> {
  const results = await eos({ alpha: [1 / 4, 1 / 2, 3 / 4], density: '1:5:0.05' });
  const anyons = results.map(({ alpha, density, heatCapacity: { resummed }, reach }): Series => ({
    name: `α = ${ratioText(alpha)}`,
    style: 'band',
    points: readingsIn(resummed)
      .map((reading, k) => ({ x: 1 / density[k], y: reading.value, error: widthOf(reading) }))
      .filter((_, k) => density[k] <= reach.heatCapacity),
  }));
  const exclusion: Series = {
    name: 'Exclusion statistics',
    style: 'curve',
    points: results[0].heatCapacity.exclusion.map((y, k) => ({ x: 1 / results[0].density[k], y })),
  };
  return {
    name: 'heat-capacity',
    chart: {
      x: { title: 'Temperature T/T_F', column: 'temperature' },
      y: { title: 'Heat capacity C/Nk', column: 'heatCapacity' },
      series: [...anyons, exclusion],
    },
  };
}

async function main(): Promise<void> {
  const [record, bosonPoint] = await Promise.all(['record.json', 'boson-point.json'].map(shipped));
  const endPoints = endPointFigure(bosonPoint, 4);
  if (!endPoints) throw new Error('data/boson-point.json has too few small α');
  const folder = join(PACKAGE_ROOT, 'docs', 'figures');
  await mkdir(folder, { recursive: true });
  const neutral = mixtureFigures((await shipped('neutral-gas.json')).result)[0];
  for (const { name, chart } of [
    ...[3, 4, 5, 6, 7, 8].map((n) => recordFigure(record, n)),
    endPoints,
    await heatCapacityFigure(),
    { ...neutral, name: 'neutral-gas' },
    { name: 'levels', chart: groundStatesChart() },
  ]) {
    await writeFile(join(folder, `${name}.svg`), await chartSvg(chart));
    console.log(`docs/figures/${name}.svg`);
  }
  for (const [name, sheet] of Object.entries({
    ...trapSheets(),
    'non-abelian': await modelsSheet(),
    pairing: threeFlavourSheet(),
    'zero-temperature': gasSheet(),
  })) {
    await writeFile(join(folder, `${name}.svg`), await sheetSvg(sheet));
    console.log(`docs/figures/${name}.svg`);
  }
}

void main();
