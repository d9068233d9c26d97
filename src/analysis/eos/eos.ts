// The equation of state of one species.
import { mendedAverageFieldVirial } from '../../theory/average-field';
import { InputError } from '../../values/errors';
import { mapSteps, type Steps } from '../../values/steps';
import { exactly, type Measured } from '../measured';
import { bandOf, readingsAlong, readingsAt, type Band } from './curves';
import { PLANE, TRAP, type Setting, type TrapQuantity, type UniformQuantity } from './gas';
import { plainReliability, plainWarnings, reachOf, reachWarnings } from './reach';
import { excessCoefficients, isClosed, plainSum, resummedSum } from './sums';

/** One quantity. The first three lists are those of the plain series. */
export interface EosCurve extends Band {
  /** Exclusion statistics with the same A₂. */
  exclusion: number[];
  /** The average field, mended by a minimal Fourier series, to the same order. */
  averageField: number[];
  /** From approximants of the free energy, which go on into the degenerate gas. */
  resummed: Band;
}

interface Judgement<Quantity extends string> {
  /** For each point, whether the plain series is still useful there. */
  reliable: boolean[];
  /** For each quantity, the density or fugacity up to which its resummed values are reliable. */
  reach: Record<Quantity, number>;
  warnings: string[];
}

type Curves<Quantity extends string> = Record<Quantity, EosCurve> & Judgement<Quantity>;

interface EosCommon {
  alpha: number;
  flavours: number;
  /** The last virial coefficient in the sum. */
  order: number;
}

/** βP/ρ, βμ, βE/N, S/N, C_V/N and ∂ρ/∂(βP) against ρλ². */
export interface UniformEos extends EosCommon, Curves<UniformQuantity> {
  trap: false;
  density: number[];
}

/** ρλ² at the centre, (βħω)² N, (βħω)² ln Ξ, βE/N, S/N and C/N against the fugacity. */
export interface TrapEos extends EosCommon, Curves<TrapQuantity> {
  trap: true;
  fugacity: number[];
}

export type EosResult = UniformEos | TrapEos;

export interface Model {
  alpha: number;
  flavours: number;
  /** Indexed by N. */
  virial: readonly Measured[];
}

/** Leaves out the points where neither sum has a stable state. */
function* curvesOf<Quantity extends string>(
  setting: Setting<Quantity | 'energy' | 'heatCapacity'>,
  axis: string,
  { alpha, flavours, virial }: Model,
  asked: readonly number[],
): Steps<{ points: number[]; curves: Curves<Quantity | 'energy' | 'heatCapacity'> }> {
  const coefficients = excessCoefficients(virial, flavours);
  const plain = plainSum(coefficients, flavours);
  const resummed = resummedSum(coefficients, flavours);
  const field = virial.map((_, n) => exactly(n && mendedAverageFieldVirial(n, alpha, flavours)));

  const all = yield* mapSteps(asked, (point) => {
    const density = setting.densityAt(plain.gas, point);
    return {
      point,
      density,
      isLost: Number.isNaN(density) && Number.isNaN(setting.densityAt(resummed.gas, point)),
    };
  });
  const kept = all.filter(({ isLost }) => !isLost);
  const points = kept.map(({ point }) => point);
  const lost = Math.min(...all.filter(({ isLost }) => isLost).map(({ point }) => point));
  const reason = `${alpha === 0 ? 'bosons have' : 'the series has'} no stable state at ${axis} ${lost}`;
  if (points.length === 0) throw new InputError(reason);

  const series = yield* mapSteps(kept, ({ point, density }) => ({
    density,
    readings: readingsAt(setting, plain, point, density),
  }));
  const bands = yield* readingsAlong(setting, resummed, points);
  const models = [coefficients.slice(0, 3), excessCoefficients(field, flavours)].map(
    (own) => plainSum(own, flavours).gas,
  );
  const others = yield* mapSteps(points, (point) =>
    models.map((gas) => setting.stateAt(gas, point, setting.densityAt(gas, point))),
  );
  const curves = setting.quantities.map((quantity): [string, EosCurve] => [
    quantity,
    {
      ...bandOf(series.map(({ readings }) => readings[quantity])),
      exclusion: others.map(([state]) => state[quantity] + 0),
      averageField: others.map(([, state]) => state[quantity] + 0),
      resummed: bandOf(bands.map((readings) => readings[quantity])),
    },
  ]);

  const closed = isClosed(coefficients);
  const reliable = closed
    ? points.map(() => true)
    : yield* plainReliability(series, (density) =>
        readingsAt(setting, plain, setting.pointAt(plain.gas, density), density),
      );
  const reach = closed
    ? Object.fromEntries(setting.quantities.map((quantity) => [quantity, Infinity]))
    : yield* reachOf(setting, resummed, alpha);
  const warnings = [
    ...reachWarnings(axis, points, reach),
    ...plainWarnings(axis, points, reliable),
    ...(lost < Infinity ? [`${reason}, so such rows are left out`] : []),
  ];
  return {
    points,
    curves: { ...Object.fromEntries(curves), reliable, reach, warnings } as Curves<
      Quantity | 'energy' | 'heatCapacity'
    >,
  };
}

/** `asked` are densities, or fugacities in a trap. */
export function* eosOf(model: Model, trap: boolean, asked: readonly number[]): Steps<EosResult> {
  const common = { alpha: model.alpha, flavours: model.flavours, order: model.virial.length - 1 };
  if (trap) {
    const { points, curves } = yield* curvesOf(TRAP, 'fugacity', model, asked);
    return { ...common, trap, fugacity: points, ...curves };
  }
  const { points, curves } = yield* curvesOf(PLANE, 'density', model, asked);
  return { ...common, trap, density: points, ...curves };
}
