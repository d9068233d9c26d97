import type { RunData } from '../../samples/data';
import { InputError } from '../../values/errors';
import { mapSteps, type Steps } from '../../values/steps';
import { interpolator } from '../interpolation';
import type { Measured } from '../measured';
import { warningsOf } from '../reliability';
import { curvesOf, omittedCoefficient, type EosCurve } from './curves';
import {
  gasOf,
  potential,
  TRAP_QUANTITIES,
  trapState,
  UNIFORM_QUANTITIES,
  uniformState,
  type Gas,
  type TrapQuantity,
  type UniformQuantity,
} from './gas';

interface EosCommon {
  alpha: number;
  flavours: number;
  /** The last virial coefficient in the sum. */
  order: number;
  /** For each point, whether the series is still useful there. */
  reliable: boolean[];
  warnings: string[];
}

/** βP/ρ, βμ, βE/N, S/N, C_V/N and ∂ρ/∂(βP) against ρλ². */
export interface UniformEos extends EosCommon, Record<UniformQuantity, EosCurve> {
  trap: false;
  density: number[];
}

/** ρλ² at the centre, (βħω)² N, (βħω)² ln Ξ, βE/N, S/N and C/N against the fugacity. */
export interface TrapEos extends EosCommon, Record<TrapQuantity, EosCurve> {
  trap: true;
  fugacity: number[];
}

export type EosResult = UniformEos | TrapEos;

interface Model {
  alpha: number;
  flavours: number;
  virial: Measured[];
}

/** The series is useful while the heat capacity, which feels truncation most, is this well known. */
const TOLERANCE = 0.05;

/** The densities at which the way up from 0 is checked: 24 to a decade. */
const CHECKED_DENSITIES = Array.from({ length: 9 * 24 + 1 }, (_, k) => 10 ** (k / 24 - 3));

type Curves = Record<'heatCapacity' | 'energy', EosCurve> & { compressibility?: EosCurve };

function isSound({ heatCapacity, energy, compressibility }: Curves, k: number): boolean {
  const isStable = energy.value[k] > 0 && (compressibility?.value[k] ?? 1) > 0;
  return isStable && heatCapacity.truncation[k] <= TOLERANCE * heatCapacity.value[k];
}

/**
 * A point counts only if the series is sound all the way up to it, since a truncated sum can look
 * well again further on. `curvesAt` takes one density.
 */
function* reliability(
  model: Model,
  curves: Curves,
  densities: number[],
  curvesAt: (density: number) => Steps<Curves>,
): Steps<boolean[]> {
  const isExact = omittedCoefficient(gasFrom(model), model.virial) === 0;
  if (isExact) return densities.map(() => true);
  const asked = densities.reduce(
    (least, at, k) => (isSound(curves, k) ? least : Math.min(least, at)),
    Infinity,
  );
  const end = Math.min(asked, Math.max(...densities));
  for (const limit of CHECKED_DENSITIES.filter((at) => at < end)) {
    if (!isSound(yield* curvesAt(limit), 0)) return densities.map((at) => at < limit);
  }
  return densities.map((at) => at < asked);
}

function gasFrom({ virial, flavours }: Model): Gas {
  return gasOf(
    virial.map(({ value }) => value),
    flavours,
  );
}

function warningFor(name: string, points: number[], reliable: boolean[]): string[] {
  const first = Math.min(...points.filter((_, k) => !reliable[k]));
  const message = `the series stops being useful at ${name} ${first}: there or before, it is unstable or its truncation may change the heat capacity by more than ${100 * TOLERANCE}%`;
  return first < Infinity ? [message] : [];
}

function* uniformEos(
  model: Model,
  density: number[],
): Steps<Omit<UniformEos, keyof Model | 'order'>> {
  const curvesAt = (...densities: number[]): Steps<Record<UniformQuantity, EosCurve>> =>
    curvesOf(
      model,
      UNIFORM_QUANTITIES,
      uniformState,
      densities.map((at) => ({ at, density: at })),
    );
  const curves = yield* curvesAt(...density);
  const reliable = yield* reliability(model, curves, density, curvesAt);
  const warnings = warningFor('density', density, reliable);
  return { trap: false, density, ...curves, reliable, warnings };
}

function* trapEos(model: Model, asked: number[]): Steps<Omit<TrapEos, keyof Model | 'order'>> {
  const gas = gasFrom(model);
  const all = yield* mapSteps(asked, (at) => ({ at, density: trapState(gas, at).centralDensity }));
  const points = all.filter(({ density }) => !Number.isNaN(density));
  const lost = Math.min(...all.filter(({ density }) => Number.isNaN(density)).map(({ at }) => at));
  const reason = `${model.alpha === 0 ? 'bosons have' : 'the series has'} no stable state at fugacity ${lost}`;
  if (points.length === 0) throw new InputError(reason);
  const fugacity = points.map(({ at }) => at);
  const curves = yield* curvesOf(model, TRAP_QUANTITIES, trapState, points);
  const reliable = yield* reliability(
    model,
    curves,
    points.map(({ density }) => density),
    (density) =>
      curvesOf(model, TRAP_QUANTITIES, trapState, [
        { at: Math.exp(potential(gas, density)), density },
      ]),
  );
  const warnings = warningFor('fugacity', fugacity, reliable);
  if (lost < Infinity) warnings.push(`${reason}, so such rows are left out`);
  return { trap: true, fugacity, ...curves, reliable, warnings };
}

/** From a run with an order of 3 or more. `points` are densities, or fugacities in a trap. */
export function* eosOf(
  data: RunData,
  {
    alpha,
    flavours = data.settings.flavours,
    trap,
    points,
  }: { alpha: number; flavours?: number; trap: boolean; points: number[] },
  source: string,
): Steps<EosResult> {
  if (data.settings.order === null) {
    throw new InputError(`${source} holds one partition, and eos needs a run with an order`);
  }
  const virial = (yield* interpolator(data, false))(alpha, flavours).A;
  const order = virial.length - 1;
  if (order < 3) throw new InputError(`eos needs A3 or more, and ${source} ends at A${order}`);
  const states = yield* (trap ? trapEos : uniformEos)({ alpha, flavours, virial }, points);
  return {
    alpha,
    flavours,
    order,
    ...states,
    warnings: [...(yield* warningsOf(data)), ...states.warnings],
  };
}
