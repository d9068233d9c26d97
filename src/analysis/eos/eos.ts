import type { RunData } from '../../samples/data';
import { InputError } from '../../values/errors';
import { interpolator } from '../interpolation';
import type { Measured } from '../measured';
import { warningsOf } from '../reliability';
import { curvesOf, type EosCurve } from './curves';
import {
  gasOf,
  TRAP_QUANTITIES,
  trapState,
  UNIFORM_QUANTITIES,
  uniformState,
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

function reliability({ value, truncation }: EosCurve): boolean[] {
  return value.map((capacity, k) => truncation[k] <= TOLERANCE * capacity || truncation[k] === 0);
}

function warningFor(name: string, points: number[], reliable: boolean[]): string[] {
  const first = Math.min(...points.filter((_, k) => !reliable[k]));
  const message = `the series stops being useful at ${name} ${first}: its truncation may change the heat capacity by more than ${100 * TOLERANCE}%`;
  return first < Infinity ? [message] : [];
}

function uniformEos(model: Model, density: number[]): Omit<UniformEos, keyof Model | 'order'> {
  const points = density.map((at) => ({ at, density: at }));
  const curves = curvesOf(model, UNIFORM_QUANTITIES, uniformState, points);
  const reliable = reliability(curves.heatCapacity);
  const warnings = warningFor('density', density, reliable);
  return { trap: false, density, ...curves, reliable, warnings };
}

function trapEos(model: Model, asked: number[]): Omit<TrapEos, keyof Model | 'order'> {
  const gas = gasOf(
    model.virial.map(({ value }) => value),
    model.flavours,
  );
  const all = asked.map((at) => ({ at, density: trapState(gas, at).centralDensity }));
  const points = all.filter(({ density }) => !Number.isNaN(density));
  const lost = Math.min(...all.filter(({ density }) => Number.isNaN(density)).map(({ at }) => at));
  const reason = `${model.alpha === 0 ? 'bosons have' : 'the series has'} no stable state at fugacity ${lost}`;
  if (points.length === 0) throw new InputError(reason);
  const fugacity = points.map(({ at }) => at);
  const curves = curvesOf(model, TRAP_QUANTITIES, trapState, points);
  const reliable = reliability(curves.heatCapacity);
  const warnings = warningFor('fugacity', fugacity, reliable);
  if (lost < Infinity) warnings.push(`${reason}, so such rows are left out`);
  return { trap: true, fugacity, ...curves, reliable, warnings };
}

/** From a run with an order of 3 or more. `points` are densities, or fugacities in a trap. */
export function eosOf(
  data: RunData,
  {
    alpha,
    flavours,
    trap,
    points,
  }: { alpha: number; flavours: number; trap: boolean; points: number[] },
  source: string,
): EosResult {
  if (data.settings.order === null) {
    throw new InputError(`${source} holds one partition, and eos needs a run with an order`);
  }
  const virial = interpolator(data)(alpha, flavours).A;
  const order = virial.length - 1;
  if (order < 3) throw new InputError(`eos needs A3 or more, and ${source} ends at A${order}`);
  const states = (trap ? trapEos : uniformEos)({ alpha, flavours, virial }, points);
  return { alpha, flavours, order, ...states, warnings: [...warningsOf(data), ...states.warnings] };
}
