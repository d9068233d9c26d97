// The gas at zero temperature: its table and figure in docs/results/gas.md, and a test of its interpolation.
import { ground } from '../../dist';
import { zeroTemperatureGas } from '../../dist/gas/zero-temperature/eos';
import { energyRatioOf, extrapolated } from '../../dist/gas/zero-temperature/extrapolation';
import { interpolatorOf } from '../../dist/gas/zero-temperature/interpolation';
import type { Energy } from '../../dist/methods/trial/types';
import type { Sheet } from '../../dist/report/chart/chart';
import { evenGrid } from '../../dist/report/study';
import { zeroTemperatureSheet } from '../../dist/report/zero-temperature/figure';
import { formatMeasured, ratioText } from '../../dist/values/number';
import { printTable } from '../print';
import { publishedClouds, publishedStates } from './published';

const textOf = ({ value, error }: Energy): string => formatMeasured(value, error);

/** With its header as the first row. */
export function gasTable(): string[][] {
  const clouds = publishedClouds();
  const gasAt = zeroTemperatureGas(clouds);
  const rows = clouds.map((ofAlpha, k) => {
    const alpha = (k + 1) / (clouds.length + 1);
    const { groundState } = gasAt(alpha);
    const theories = [groundState.exclusion, groundState.averageField];
    const { gap, shells, form } = extrapolated(ofAlpha).parts;
    const others = [...theories, gap, shells, form].map((number) => number.toFixed(3));
    return [ratioText(alpha), textOf(groundState), ...others];
  });
  return [['α', 'e', 'exclusion statistics', 'average field', 'gap', 'shells', 'form'], ...rows];
}

export function gasSheet(): Sheet {
  return zeroTemperatureSheet(zeroTemperatureGas(publishedClouds()), evenGrid(12), {
    compare: true,
  });
}

/** The rule that interpolates e, applied to a cloud whose energy can be searched halfway between the shipped α. */
export async function printInterpolation(): Promise<void> {
  const particles = 20;
  const ratioOf = (energy: Energy): Energy => {
    const value = energyRatioOf({ particles, ...energy });
    return { value, error: (2 * value * energy.error) / energy.value };
  };
  const shipped = publishedStates().filter(
    (state) => state.particles === particles && state.flavours === 1,
  );
  const interpolated = interpolatorOf(shipped.map(({ energy }) => ratioOf(energy)));
  // A cloud of bosons has an energy, which the gas has not. So the smallest α are left out.
  const { states } = await ground({ particles, alpha: '7/24:23/24:1/12', samples: 4e5, seed: 2 });
  const rows = states.map(({ alpha, energy }) => {
    const [searched, between] = [ratioOf(energy!), interpolated(alpha)];
    const miss = Math.abs(searched.value - between.value) / between.error;
    return [ratioText(alpha), textOf(searched), textOf(between), miss.toFixed(2)];
  });
  printTable(
    `e_N of ${particles} anyons`,
    ['α', 'searched', 'interpolated', 'miss in errors'],
    rows,
  );
}
