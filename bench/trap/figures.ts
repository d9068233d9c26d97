// The figures of docs/trap.md, from the results beside this file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TrapResult } from '../../dist/index';
import type { Chart, Point, Sheet } from '../../dist/report/chart/chart';
import { ALPHA_AXIS } from '../../dist/report/figures/series';
import { alphaText } from '../../dist/report/symbols';
import { curveOf, pointOf, TEMPERATURE_AXIS } from '../../dist/report/trap/figures';
import { PACKAGE_ROOT } from '../../dist/values/package';

function resultOf(particles: number): TrapResult {
  return JSON.parse(
    readFileSync(join(PACKAGE_ROOT, 'bench', 'trap', 'results', `${particles}.json`), 'utf8'),
  );
}

function perParticle(pointsOf: (result: TrapResult) => Point[]): Chart['series'] {
  return [3, 4, 5, 6, 7, 8].flatMap((n) =>
    curveOf(
      `N = ${n}`,
      pointsOf(resultOf(n)).map(({ x, y, error }) => ({ x, y: y / n, error: error! / n })),
      true,
    ),
  );
}

function overviewSheet(): Sheet {
  const energy: Chart = {
    x: ALPHA_AXIS,
    y: { title: 'Energy E/Nħω at T = 1', column: 'energy' },
    series: perParticle(({ alpha, temperature, energy }) =>
      alpha.flatMap((x, k) => pointOf(x, energy, temperature.indexOf(1), k)),
    ),
  };
  const heatCapacity: Chart = {
    x: TEMPERATURE_AXIS,
    y: { title: 'Heat capacity C/Nk at α = ½', column: 'heatCapacity' },
    series: perParticle(({ alpha, temperature, heatCapacity }) =>
      temperature.flatMap((x, t) => pointOf(x, heatCapacity, t, alpha.indexOf(0.5))),
    ),
  };
  return {
    heading: 'Three to eight anyons in a harmonic trap',
    charts: [energy, heatCapacity],
    legend: 'shared',
  };
}

function boundsChart({
  particles,
  alpha,
  temperature,
  logPartitionFunction,
  energy,
}: TrapResult): Chart {
  const series = [1 / 4, 1 / 2, 3 / 4].flatMap((at) => {
    const k = alpha.indexOf(at);
    const [lower, upper]: Point[][] = [[], []];
    for (const [t, T] of temperature.entries()) {
      if (T > 0.75) continue;
      const freeParts = Math.log(8 * Math.sinh(1 / T) * Math.sinh(0.5 / T) ** 2);
      const freeEnergy = 1 / Math.tanh(1 / T) + 1 / Math.tanh(0.5 / T);
      for (const { y, error } of pointOf(T, logPartitionFunction, t, k))
        lower.push({ x: T, y: 2 - T * (y + freeParts), error: T * error! });
      for (const { y, error } of pointOf(T, energy, t, k))
        upper.push({ x: T, y: y + 2 - freeEnergy, error });
    }
    return [lower, upper].flatMap((points) => curveOf(`α = ${alphaText(at)}`, points, true));
  });
  return {
    x: { ...TEMPERATURE_AXIS, domain: [0, 0.8] },
    y: { title: `Bounds on E₀/ħω, N = ${particles}`, column: 'bound' },
    series,
  };
}

export function trapSheets(): Record<string, Sheet> {
  return {
    trap: overviewSheet(),
    'trap-bounds': {
      heading: 'Each temperature bounds the ground state from above and below',
      charts: [3, 4].map((particles) => boundsChart(resultOf(particles))),
      legend: 'shared',
    },
  };
}
