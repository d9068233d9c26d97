// The figures of docs/results/trap.md, from the results beside this file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TrapResult } from '../../dist/index';
import { oscillatorsAt, type StateName } from '../../dist/methods/thermal/thermodynamics';
import type { Chart, Sheet } from '../../dist/report/chart/chart';
import { ALPHA_AXIS } from '../../dist/report/figures/series';
import { stateCell } from '../../dist/report/trap/cells';
import { curveOf, drawable, type Spot } from '../../dist/report/trap/curves';
import { TEMPERATURE_AXIS } from '../../dist/report/trap/figures';
import { fractionText } from '../../dist/values/number';
import { PACKAGE_ROOT } from '../../dist/values/package';

function resultOf(particles: number): TrapResult {
  return JSON.parse(
    readFileSync(join(PACKAGE_ROOT, 'bench', 'trap', 'results', `${particles}.json`), 'utf8'),
  );
}

function cellOf(result: TrapResult, name: StateName, t: number, k: number): Spot['cell'] {
  return drawable(stateCell(result, name, t, k), result.particles);
}

/** The spot with the value slope × y + constant. */
function scaled({ x, cell }: Spot, slope: number, constant = 0): Spot {
  if (!cell) return { x };
  return { x, cell: { value: slope * cell.value + constant, error: Math.abs(slope) * cell.error } };
}

function perParticle(spotsOf: (result: TrapResult) => Spot[]): Chart['series'] {
  return [3, 4, 5, 6, 7, 8].flatMap((n) =>
    curveOf(
      `N = ${n}`,
      spotsOf(resultOf(n)).map((spot) => scaled(spot, 1 / n)),
      true,
    ),
  );
}

function overviewSheet(): Sheet {
  const energy: Chart = {
    x: ALPHA_AXIS,
    y: { title: 'Energy E/Nħω at T = 1', column: 'energy' },
    series: perParticle((result) =>
      result.alpha.map((x, k) => ({
        x,
        cell: cellOf(result, 'energy', result.temperature.indexOf(1), k),
      })),
    ),
  };
  const heatCapacity: Chart = {
    x: TEMPERATURE_AXIS,
    y: { title: 'Heat capacity C/Nk at α = ½', column: 'heatCapacity' },
    series: perParticle((result) =>
      result.temperature.map((x, t) => ({
        x,
        cell: cellOf(result, 'heatCapacity', t, result.alpha.indexOf(0.5)),
      })),
    ),
  };
  return {
    heading: 'Three to eight anyons in a harmonic trap',
    charts: [energy, heatCapacity],
    legend: 'shared',
  };
}

function boundsChart(result: TrapResult): Chart {
  const { particles, alpha, temperature } = result;
  const series = [1 / 4, 1 / 2, 3 / 4].flatMap((at) => {
    const k = alpha.indexOf(at);
    const [lower, upper]: Spot[][] = [[], []];
    for (const [t, T] of temperature.entries()) {
      if (T > 0.75) continue;
      const spotOf = (name: StateName): Spot => ({ x: T, cell: cellOf(result, name, t, k) });
      const free = oscillatorsAt(T);
      lower.push(scaled(spotOf('logPartitionFunction'), -T, T * free.logSum));
      upper.push(scaled(spotOf('energy'), 1, -free.energy));
    }
    return [lower, upper].flatMap((spots) => curveOf(`α = ${fractionText(at)}`, spots, true));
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
