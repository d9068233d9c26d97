// Whether the resummed bands cover the truth: of gases with a closed form, and of a higher order.
import { readingsAt, widthOf } from '../dist/analysis/eos/curves';
import { PLANE } from '../dist/analysis/eos/gas';
import { excessCoefficients, resummedSum, type Sum } from '../dist/analysis/eos/sums';
import { interpolator } from '../dist/analysis/interpolation';
import { exactly, type Measured } from '../dist/analysis/measured';
import { Threefry } from '../dist/engine/ts/random';
import { readRecord } from '../dist/store/record';
import { atOnce } from '../dist/values/steps';
import { excessOf, type KnownGas } from './gases';

export const DENSITIES = [1, 2, 4, 6, 8];

/** The compressibility is left out, as its band is not symmetric once it is wide. */
const QUANTITIES = ['pressure', 'chemicalPotential', 'entropy', 'heatCapacity'] as const;
/** By N: at least the record's largest. */
const ERRORS = [0, 0, 0, 6e-8, 2.5e-7, 8e-7, 2e-6, 4e-6, 8e-6];

type State = Record<(typeof QUANTITIES)[number], number>;

/** The largest miss of any quantity, in widths of its band. */
function missOf(sum: Sum, x: number, truth: State): number {
  const readings = readingsAt(PLANE, sum, x);
  return Math.max(
    ...QUANTITIES.map(
      (name) => Math.abs(readings[name].value - truth[name]) / widthOf(readings[name]),
    ),
  );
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
export function coverageOf(gas: KnownGas, seeds: number): { misses: number[][]; band: number } {
  const sums = Array.from({ length: seeds }, (_, seed) =>
    resummedSum(excessCoefficients(noisyVirial(gas, seed + 1), 1), 1),
  );
  const misses = DENSITIES.map((x) => {
    const truth = PLANE.stateAt({ flavours: 1, excess: excessOf(gas) }, x, x);
    return sums.map((sum) => missOf(sum, x, truth));
  });
  const bands = sums
    .map((sum) => readingsAt(PLANE, sum, 4).pressure)
    .map((own) => widthOf(own) / own.value);
  return { misses, band: bands.sort((a, b) => a - b)[seeds >> 1] };
}

/** How far the record's result lies from that of a lower order, in that one's bands, as [density][α]. */
export async function missesOfOrder(order: number, alphas: readonly number[]): Promise<number[][]> {
  const coefficientsAt = atOnce(interpolator(await readRecord(), false));
  const sums = alphas.map((alpha) => {
    const all = excessCoefficients(coefficientsAt(alpha).A, 1);
    return [resummedSum(all.slice(0, order + 1), 1), resummedSum(all, 1)];
  });
  return DENSITIES.map((x) =>
    sums.map(([short, full]) => missOf(short, x, PLANE.stateAt(full.gas, x, x))),
  );
}
