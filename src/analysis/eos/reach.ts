// How far each way of summing can be trusted.
import type { Steps } from '../../values/steps';
import { readingsAt, widthOf, type Reading } from './curves';
import type { Setting } from './gas';
import type { Sum } from './sums';

/** The plain series is useful while the heat capacity, which feels truncation most, is this well known. */
const TOLERANCE = 0.05;
/** Its way up from 0 is checked at 24 densities to a decade. */
const CHECKED_DENSITIES = Array.from({ length: 9 * 24 + 1 }, (_, k) => 10 ** (k / 24 - 3));

/** The resummed bands are tested up to this density, and checked in steps of 0.05. */
const RESUMMED_DENSITIES = Array.from({ length: 8 * 20 }, (_, k) => (k + 1) / 20);
/** Nearer to bosons a quasi-condensate may form past this density, which no short series can see. */
const BOSE_LIKE = { alpha: 1 / 2, density: 4 };
/** Derivatives of the others, and the entropy, are small in the degenerate gas. */
const LOOSE_QUANTITIES = ['entropy', 'heatCapacity', 'compressibility'];
const TIGHT_TOLERANCE = 0.01;

type Readings = Record<'heatCapacity' | 'energy', Reading> & { compressibility?: Reading };

function isSound({ heatCapacity, energy, compressibility }: Readings): boolean {
  const isStable = energy.value > 0 && (compressibility?.value ?? 1) > 0;
  return isStable && heatCapacity.truncation <= TOLERANCE * heatCapacity.value;
}

/**
 * Whether the plain series is sound at each point and all the way up to it, since a truncated sum can
 * look well again further on. A point with no state has the density NaN.
 */
export function* plainReliability(
  points: readonly { density: number; readings: Readings }[],
  readingsOf: (density: number) => Readings,
): Steps<boolean[]> {
  const stable = points.filter(({ density }) => !Number.isNaN(density));
  const highest = Math.max(0, ...stable.map(({ density }) => density));
  let limit = Math.min(
    ...stable.filter(({ readings }) => !isSound(readings)).map(({ density }) => density),
  );
  for (const density of CHECKED_DENSITIES) {
    if (density >= Math.min(limit, highest)) break;
    if (!isSound(readingsOf(density))) limit = density;
    yield;
  }
  return points.map(({ density }) => density < limit);
}

export function plainWarnings(
  name: string,
  points: readonly number[],
  reliable: boolean[],
): string[] {
  const first = Math.min(...points.filter((_, k) => !reliable[k]));
  const message = `the plain series stops being useful at ${name} ${first}: there or before, it is unstable or its truncation may change the heat capacity by more than ${100 * TOLERANCE}%`;
  return first < Infinity ? [message] : [];
}

function toleranceOf(quantity: string): number {
  return LOOSE_QUANTITIES.includes(quantity) ? TOLERANCE : TIGHT_TOLERANCE;
}

/** For each quantity, the last point up to which its resummed band is within its tolerance. */
export function* reachOf<Quantity extends string>(
  setting: Setting<Quantity>,
  sum: Sum,
  alpha: number,
): Steps<Record<Quantity, number>> {
  const reach = Object.fromEntries(setting.quantities.map((quantity) => [quantity, 0])) as Record<
    Quantity,
    number
  >;
  let going = setting.quantities;
  for (const density of RESUMMED_DENSITIES) {
    if (alpha < BOSE_LIKE.alpha && density > BOSE_LIKE.density) break;
    const point = setting.pointAt(sum.gas, density);
    const readings = readingsAt(setting, sum, point, density);
    going = going.filter((quantity) => {
      const { value } = readings[quantity];
      // βμ passes through 0.
      const size = quantity === 'chemicalPotential' ? Math.max(1, Math.abs(value)) : value;
      return widthOf(readings[quantity]) <= toleranceOf(quantity) * size;
    });
    if (going.length === 0) break;
    for (const quantity of going) reach[quantity] = Number(point.toPrecision(3));
    yield;
  }
  return reach;
}

export function reachWarnings(
  name: string,
  points: readonly number[],
  reach: Record<string, number>,
): string[] {
  const highest = Math.max(...points);
  const short = Object.entries(reach).filter(([, end]) => end < highest);
  const list = short.map(([quantity, end]) => `${end} for ${quantity}`).join(', ');
  return short.length > 0 ? [`the resummed values are reliable only up to ${name} ${list}`] : [];
}
