// The equation of state of one species.
import { exactly, type Measured } from '../../analysis/measured';
import { treatmentOf } from '../../methods/statistics/table';
import {
  abelianAlphaOf,
  dimensionOf,
  fieldsOf,
  isExactAlpha,
  STATISTICS,
  statisticsNamedBy,
} from '../../systems/statistics/table';
import type { Statistics, StatisticsFields } from '../../systems/system';
import type { ModelName } from '../../theory/models';
import { InputError } from '../../values/errors';
import { formatNumber, withoutMinusZero } from '../../values/number';
import { remembered, rememberedWith } from '../../values/remembered';
import { mapSteps, type Steps } from '../../values/steps';
import {
  averageFieldGas,
  averageFieldOf,
  averageFieldSusceptibility,
  type AverageField,
} from './average-field';
import { bandOf, NO_READING, readingsAt, type Band, type Reading } from './curves';
import {
  PLANE,
  TRAP,
  type Gas,
  type Setting,
  type UniformQuantity,
  type WideTrapQuantity,
} from './gas';
import { plainReliability, reachOf } from './reach';
import {
  checkedSum,
  excessCoefficients,
  informative,
  isClosed,
  plainSum,
  resummedSum,
  withoutDip,
  type Sum,
} from './sums';
import { resummedSusceptibility, SUSCEPTIBILITY } from './susceptibility';

/** One quantity. The first three lists are those of the plain series. */
export interface EosCurve extends Band {
  /** Exclusion statistics with the same A₂. */
  exclusion: number[];
  /** The average field, mended by a minimal Fourier series, to the same order. NaN where that series fails, and for non-abelian anyons. */
  averageField: number[];
  /** Twice what the further orders would change in `averageField`. */
  averageFieldTruncation: number[];
  /** From approximants of the free energy, which go on into the degenerate gas. */
  resummed: Band;
}

interface Judgement<Quantity extends string> {
  /** The last virial coefficient in the resummed values. They leave out those that are mostly noise. */
  resummedOrder: number;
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
  /** Only non-abelian anyons have one. */
  model?: ModelName;
  /** Set if the run used the abelian record as a control variate. */
  controlVariate?: 'record';
  /** The last virial coefficient in the plain series. */
  order: number;
}

/** βP/ρ, βμ, βE/N, S/N, C_V/N and ∂ρ/∂(βP) against ρλ². */
export interface UniformEos extends EosCommon, Curves<UniformQuantity> {
  trap: false;
  density: number[];
  /** T/T_F at each density, if the states were given so. */
  temperature?: number[];
  /** ∂(ρ₁ − ρ₂)/∂(βμ₁ − βμ₂) at equal densities, over ρ/f. Only with two or more flavours. */
  susceptibility?: EosCurve;
  reach: Record<UniformQuantity, number> & { susceptibility?: number };
}

/** ρλ² at the centre, (βħω)² N, (βħω)² ln Ξ, βE/N, S/N and C/N against the fugacity. */
export interface TrapEos extends EosCommon, Curves<WideTrapQuantity> {
  trap: true;
  fugacity: number[];
}

/**
 * The equation of state at one α. `trap` tells the uniform gas from the wide trap.
 * @example
 * const gas: EosResult = await eos({ alpha: 0.5 });
 * if (!gas.trap) console.log(gas.density, gas.pressure.resummed.value);
 */
export type EosResult = UniformEos | TrapEos;

/** The coefficients of one gas, indexed by N. */
export interface GasSeries {
  virial: readonly Measured[];
  /** From `susceptibilityCoefficients`, if that quantity is wanted. */
  susceptibility?: readonly Measured[];
}

/** One species at one α. */
export interface VirialGas extends GasSeries {
  statistics: Statistics;
  alpha: number;
  flavours: number;
  /** Like gases, which may have more orders. */
  references?: readonly GasSeries[];
  /** For the susceptibility, the like gases at `neighboursOf` this α. */
  neighbours?: readonly GasSeries[];
}

/** Each way to sum one excess. */
interface Sums {
  plain: Sum;
  resummed: Sum;
  exclusion: Gas;
  averageFieldAt(alpha: number): AverageField;
  isExact: boolean;
}

/** The internal states of a particle: its flavours, or its quantum dimension. */
export function statesOf(gas: StatisticsFields & { flavours: number }): number {
  return gas.flavours * dimensionOf({ statistics: STATISTICS[statisticsNamedBy(gas)].from(gas) });
}

/** Gives one list for a reference that serves every α, so that its sums are made once. */
const excessOfReference = rememberedWith((virial: readonly Measured[]) =>
  remembered((flavours: number) => excessCoefficients(virial, flavours)),
);

/** The plain series at each point, and whether it is still useful there. */
function* plainCurveOf<Quantity extends string>(
  setting: Setting<Quantity>,
  sum: Sum,
  isExact: boolean,
  points: readonly number[],
): Steps<{ readings: Record<Quantity, Reading>[]; reliable: boolean[] }> {
  const states = yield* mapSteps(points, (point) => {
    const density = setting.densityAt(sum.gas, point);
    return { density, readings: readingsAt(setting, sum, point, density) };
  });
  const reliable = isExact
    ? points.map(() => true)
    : yield* plainReliability(states, (density) =>
        readingsAt(setting.rough ?? setting, sum, setting.pointAt(sum.gas, density), density),
      );
  return { readings: states.map(({ readings }) => readings), reliable };
}

function freeEnergySums(anyons: VirialGas): Sums {
  const flavours = anyons.flavours * dimensionOf(anyons);
  const coefficients = excessCoefficients(anyons.virial, flavours);
  // Beside bosons the difference of the two A₂ loses its digits, which a dense gas would show.
  const secondExcess = treatmentOf(anyons).secondExcessOf(anyons.alpha, flavours);
  if (secondExcess !== undefined) coefficients[2] = exactly(secondExcess);
  const references = (anyons.references ?? []).map(({ virial }) =>
    excessOfReference(virial)(flavours),
  );
  return {
    plain: checkedSum(plainSum, coefficients, references, flavours),
    resummed: checkedSum(resummedSum, coefficients, references, flavours),
    exclusion: plainSum(coefficients.slice(0, 3), flavours).gas,
    averageFieldAt: (alpha) => averageFieldGas(alpha, flavours, coefficients.length - 1),
    isExact: isClosed(coefficients),
  };
}

/** The gas and its references must have that series. */
function susceptibilitySums(anyons: VirialGas): Sums {
  const { flavours, references = [], neighbours = [] } = anyons;
  const wholeOf = ({ susceptibility }: GasSeries): readonly Measured[] => susceptibility!;
  // The virial coefficients decide where the noise begins, since the first of these can pass through 0.
  const informativeOf = (gas: GasSeries): readonly Measured[] =>
    wholeOf(gas).slice(0, informative(excessCoefficients(gas.virial, flavours)).length);
  const coefficients = wholeOf(anyons);
  // A term that stands above its noise after that still widens the band.
  const longerSeries = [informative(coefficients), ...references.map(informativeOf)];
  return {
    plain: withoutDip(
      checkedSum(plainSum, coefficients, references.map(wholeOf), flavours),
      neighbours.map((gas) => plainSum(wholeOf(gas), flavours)),
    ),
    resummed: withoutDip(
      checkedSum(resummedSusceptibility, informativeOf(anyons), longerSeries, flavours),
      neighbours.map((gas) => resummedSusceptibility(informativeOf(gas), flavours)),
    ),
    exclusion: plainSum(coefficients.slice(0, 3), flavours).gas,
    averageFieldAt: (alpha) => averageFieldSusceptibility(alpha, flavours, coefficients.length - 1),
    isExact: isClosed(excessCoefficients(anyons.virial, flavours)),
  };
}

/** Leaves out the points where neither sum has a stable state. */
function* curvesOf<Quantity extends string>(
  setting: Setting<Quantity>,
  anyons: VirialGas,
  { plain, resummed, exclusion, averageFieldAt, isExact }: Sums,
  asked: readonly number[],
): Steps<{ points: number[]; curves: Curves<Quantity> }> {
  const { statistics, alpha } = anyons;
  const hasState = yield* mapSteps(asked, (point) =>
    [plain, resummed].some(({ gas }) => !Number.isNaN(setting.densityAt(gas, point))),
  );
  const points = asked.filter((_, k) => hasState[k]);
  const firstLost = Math.min(...asked.filter((_, k) => !hasState[k]));
  const areBosons = alpha === 0 && isExactAlpha(statistics, alpha);
  const reason = `${areBosons ? 'bosons have' : 'the series has'} no stable state at fugacity ${formatNumber(firstLost)}`;
  if (points.length === 0) throw new InputError(reason);

  const series = yield* plainCurveOf(setting, plain, isExact, points);
  const bands = yield* mapSteps(points, (point) => readingsAt(setting, resummed, point));
  const excluded = yield* mapSteps(points, (point) =>
    setting.stateAt(exclusion, point, setting.densityAt(exclusion, point)),
  );
  const fieldAlpha = treatmentOf(anyons).averageFieldAlphaOf(alpha);
  const field =
    fieldAlpha === undefined
      ? () => points.map(() => NO_READING)
      : yield* averageFieldOf(setting, averageFieldAt(fieldAlpha), points);
  const curves = setting.quantities.map((quantity): [string, EosCurve] => {
    const averageField = bandOf(field(quantity));
    const curve = {
      ...bandOf(series.readings.map((readings) => readings[quantity])),
      exclusion: excluded.map(({ state }) => withoutMinusZero(state[quantity])),
      averageField: averageField.value,
      averageFieldTruncation: averageField.truncation,
      resummed: bandOf(bands.map((readings) => readings[quantity])),
    };
    return [quantity, curve];
  });
  const reach = isExact
    ? Object.fromEntries(setting.quantities.map((quantity) => [quantity, Infinity]))
    : yield* reachOf(setting, resummed, abelianAlphaOf(anyons, alpha));
  return {
    points,
    curves: {
      ...Object.fromEntries(curves),
      reliable: series.reliable,
      reach,
      resummedOrder: resummed.order,
      warnings: firstLost < Infinity ? [`${reason}, so such rows are left out`] : [],
    } as Curves<Quantity>,
  };
}

function* withSusceptibility(gas: UniformEos, anyons: VirialGas): Steps<UniformEos> {
  const { curves } = yield* curvesOf(
    SUSCEPTIBILITY,
    anyons,
    susceptibilitySums(anyons),
    gas.density,
  );
  return {
    ...gas,
    susceptibility: curves.susceptibility,
    reach: { ...gas.reach, ...curves.reach },
    reliable: gas.reliable.map((isReliable, k) => isReliable && curves.reliable[k]),
  };
}

/** `asked` are densities, or fugacities in a trap. */
export function* eosOf(
  anyons: VirialGas,
  trap: boolean,
  asked: readonly number[],
): Steps<EosResult> {
  const common = {
    alpha: anyons.alpha,
    flavours: anyons.flavours,
    ...fieldsOf(anyons.statistics),
    order: anyons.virial.length - 1,
  };
  if (trap) {
    const { points, curves } = yield* curvesOf(TRAP, anyons, freeEnergySums(anyons), asked);
    return { ...common, trap, fugacity: points, ...curves };
  }
  const { points, curves } = yield* curvesOf(PLANE, anyons, freeEnergySums(anyons), asked);
  const uniform: UniformEos = { ...common, trap, density: points, ...curves };
  return anyons.susceptibility ? yield* withSusceptibility(uniform, anyons) : uniform;
}
