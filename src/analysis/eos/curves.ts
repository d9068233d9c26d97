// A gas's quantities along a list of densities or fugacities, with their errors.
import { mendedAverageFieldVirial } from '../../theory/average-field';
import { mapSteps, type Steps } from '../../values/steps';
import { errorOf, linearCombination, type Measured } from '../measured';
import { gasOf, type Gas } from './gas';

/** One quantity, with an entry for each density or fugacity. */
export interface EosCurve {
  value: number[];
  /** From the errors of the virial coefficients. */
  error: number[];
  /** An estimate of what the orders beyond the last would add. */
  truncation: number[];
  /** Exclusion statistics with the same A₂. */
  exclusion: number[];
  /** The average field, mended by a minimal Fourier series, to the same order. */
  averageField: number[];
}

/** Relative to the size at which a coefficient's term is as large as the largest. */
const STEP = 1e-6;

/**
 * The likely size of the first excess A_N that is left out. It goes on from the larger of the last
 * two, since one can pass through 0, by a factor 4/N for each step from N to N + 1. At the boson
 * point, where they are slowest to fall, second order gives 1.3, 0.5 and 0.3 for N = 3, 4 and 5.
 */
export function omittedCoefficient({ excess }: Gas, virial: readonly Measured[]): number {
  const last = excess.length - 1;
  const next = (n: number): number => (Math.hypot(excess[n], errorOf(virial[n])) * 4) / n;
  return Math.max(next(last), last > 3 ? (next(last - 1) * 4) / last : 0);
}

/** `virial` is indexed by N. Each point is a density or fugacity, with the highest density in its state. */
export function* curvesOf<Quantity extends string>(
  { alpha, flavours, virial }: { alpha: number; flavours: number; virial: readonly Measured[] },
  quantities: readonly Quantity[],
  stateOf: (gas: Gas, at: number) => Record<Quantity, number>,
  points: readonly { at: number; density: number }[],
): Steps<Record<Quantity, EosCurve>> {
  const values = virial.map(({ value }) => value);
  const gas = gasOf(values, flavours);
  const exclusion = gasOf(values.slice(0, 3), flavours);
  const field = gasOf(
    values.map((_, n) => n && mendedAverageFieldVirial(n, alpha, flavours)),
    flavours,
  );
  const sources = [
    ...virial,
    { value: 0, shifts: Float64Array.of(omittedCoefficient(gas, virial)) },
  ];

  const curves = Object.fromEntries(
    quantities.map((quantity): [Quantity, EosCurve] => [
      quantity,
      { value: [], error: [], truncation: [], exclusion: [], averageField: [] },
    ]),
  ) as Record<Quantity, EosCurve>;

  yield* mapSteps(points, ({ at, density }) => {
    // A step must not be lost in the rounding of terms that have grown large.
    const size = gas.excess.reduce(
      (most, A, n) => Math.max(most, Math.abs(A) * density ** (n - 1) || 0),
      1,
    );
    const slopes = sources.map((source, n) => {
      if (errorOf(source) === 0 || at === 0) return () => 0;
      const step = (STEP * size) / Math.max(STEP, density) ** (n - 1);
      const [up, down] = [step, -step].map((change) => {
        const excess = [...gas.excess, 0];
        excess[n] += change;
        return stateOf({ flavours, excess }, at);
      });
      return (quantity: Quantity) => (up[quantity] - down[quantity]) / (2 * step);
    });
    const states = [gas, exclusion, field].map((model) => stateOf(model, at));
    for (const quantity of quantities) {
      const [curve, weights] = [curves[quantity], slopes.map((slope) => slope(quantity))];
      const errorFrom = (first: number, end?: number): number =>
        errorOf(linearCombination(weights.slice(first, end), sources.slice(first, end)));
      curve.value.push(states[0][quantity] + 0);
      curve.error.push(errorFrom(0, virial.length));
      curve.truncation.push(errorFrom(virial.length));
      curve.exclusion.push(states[1][quantity] + 0);
      curve.averageField.push(states[2][quantity] + 0);
    }
  });
  return curves;
}
