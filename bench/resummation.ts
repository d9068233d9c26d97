// Whether the resummed bands cover the truth: of gases with a closed form, and of a higher order.
import { exactly, type Measured } from '../dist/analysis/measured';
import { Threefry } from '../dist/engine/ts/random';
import { readingsAt, widthOf } from '../dist/gas/eos/curves';
import { PLANE, TRAP, type Gas, type Setting } from '../dist/gas/eos/gas';
import { checkedSum, excessCoefficients, resummedSum, type Sum } from '../dist/gas/eos/sums';
import { interpolator } from '../dist/methods/cluster/interpolation/run';
import { readRecord } from '../dist/store/shipped';
import { median } from '../dist/values/list';
import { atOnce } from '../dist/values/steps';
import { excessOf, KNOWN_GASES, withFlavours, type KnownGas } from './gases';
import { printTable } from './print';

/** In the trap, those at its centre. */
export const DENSITIES = [1, 2, 4, 6, 8];

export interface Case {
  trap: boolean;
  flavours: number;
}

const ONE_FLAVOUR: Case = { trap: false, flavours: 1 };
const CASES: Record<string, Case> = {
  plane: ONE_FLAVOUR,
  '2 flavours': { trap: false, flavours: 2 },
  '4 flavours': { trap: false, flavours: 4 },
  '100 flavours': { trap: false, flavours: 100 },
  trap: { trap: true, flavours: 1 },
  'trap, 3 flavours': { trap: true, flavours: 3 },
};

/** By N: at least the record's largest. */
const ERRORS = [0, 0, 0, 6e-8, 2.5e-7, 8e-7, 2e-6, 4e-6, 8e-6];

/** The largest miss of any quantity, in widths of its band, where the true gas has this density. */
function missesOf(sums: readonly Sum[], truth: Gas, density: number, trap: boolean): number[] {
  const setting: Setting<string> = trap ? TRAP : PLANE;
  const point = setting.pointAt(truth, density);
  const { state } = setting.stateAt(truth, point, density);
  // The compressibility's band is not symmetric once it is wide.
  const quantities = setting.quantities.filter((name) => name !== 'compressibility');
  // A sum with no stable state there gives no value.
  return sums
    .filter(({ gas }) => !Number.isNaN(setting.densityAt(gas, point)))
    .map((sum) => {
      const readings = readingsAt(setting, sum, point);
      const misses = quantities.map(
        (name) => Math.abs(readings[name].value - state[name]) / widthOf(readings[name]),
      );
      return Math.max(...misses);
    });
}

function noisyVirial(gas: KnownGas, seed: number): Measured[] {
  const [cipher, words] = [new Threefry(seed, 0, 0, 0), new Int32Array(4)];
  return ERRORS.map((error, n) => {
    if (error === 0) return exactly(n < 2 ? n : gas.virial(n));
    cipher.encrypt(n, 0, 0, 0, words, 0);
    const normal =
      Math.sqrt(-2 * Math.log(((words[0] >>> 0) + 0.5) / 2 ** 32)) * Math.cos(words[1]);
    const shifts = Float64Array.from(ERRORS, (_, k) => (k === n ? error : 0));
    return { value: gas.virial(n) + error * normal, shifts };
  });
}

/** The miss from eight noisy coefficients, as [density][seed], and the pressure's median relative band at 4. */
export function coverageOf(
  single: KnownGas,
  seeds: number,
  { trap, flavours } = ONE_FLAVOUR,
): { misses: number[][]; band: number } {
  const gas = withFlavours(single, flavours);
  const sums = Array.from({ length: seeds }, (_, seed) =>
    resummedSum(excessCoefficients(noisyVirial(gas, seed + 1), flavours), flavours),
  );
  const truth = { flavours, excess: excessOf(gas) };
  const pressures = sums.map((sum) => readingsAt(PLANE, sum, 4).pressure);
  return {
    misses: DENSITIES.map((density) => missesOf(sums, truth, density, trap)),
    band: median(pressures.map((pressure) => widthOf(pressure) / pressure.value)),
  };
}

/**
 * How far the record's result lies from that of a lower order, in that one's bands, as [density][α].
 * Unless `checked`, the bands know nothing of the further coefficients, as the record's own do not.
 */
export async function missesOfOrder(
  order: number,
  alphas: readonly number[],
  { trap, flavours }: Case,
  checked: boolean,
): Promise<number[][]> {
  const coefficientsAt = atOnce(interpolator(await readRecord(), false));
  const sums = alphas.map((alpha) => {
    const all = excessCoefficients(coefficientsAt(alpha, flavours).A, flavours);
    const short = checkedSum(resummedSum, all.slice(0, order + 1), checked ? [all] : [], flavours);
    return { short, full: resummedSum(all, flavours) };
  });
  return DENSITIES.map((density) =>
    sums.flatMap(({ short, full }) => missesOf([short], full.gas, density, trap)),
  );
}

export function coverageText(misses: readonly number[]): string {
  const covered = misses.filter((miss) => miss <= 1).length / misses.length;
  return `${Math.floor(100 * covered)} %`;
}

export async function printResummation(): Promise<void> {
  const summary = (misses: number[]): string =>
    `${median(misses).toFixed(1)}, ${coverageText(misses)}`;
  printTable(
    'Closed-form gases: the median miss in bands over 100 seeds, and the coverage',
    ['gas', 'band at x = 4', ...DENSITIES.map((x) => `x = ${x}`)],
    KNOWN_GASES.map((gas) => {
      const { misses, band } = coverageOf(gas, 100);
      return [gas.name, `${(100 * band).toFixed(1)} %`, ...misses.map(summary)];
    }),
  );

  const alphas = Array.from({ length: 63 }, (_, k) => (k + 1) / 64);
  const rowOf = (name: string, misses: number[][]): string[] => [
    name,
    ...misses.map((list) => `${coverageText(list)}, ${Math.max(...list).toFixed(1)}`),
  ];
  const cases = Object.values(CASES);
  const gases = cases.map((setting) =>
    KNOWN_GASES.flatMap((gas) => coverageOf(gas, 10, setting).misses.flat()),
  );
  const rows = [rowOf('closed-form gases', gases)];
  for (const checked of [false, true]) {
    for (const order of [3, 4, 5, 6, 7]) {
      const misses = await Promise.all(
        cases.map((setting) => missesOfOrder(order, alphas, setting, checked)),
      );
      rows.push(
        rowOf(
          `A${order}${checked ? ', with the record' : ' alone'}`,
          misses.map((byDensity) => byDensity.flat()),
        ),
      );
    }
  }
  printTable(
    'The coverage at all five densities, and the largest miss in bands',
    ['band of', ...Object.keys(CASES)],
    rows,
  );
}
