// How far each way of summing can be trusted.
import { roundedTo } from '../../values/number';
import { ROUNDING } from '../../values/parse';
import type { Steps } from '../../values/steps';
import { readingsAt, widthOf, type Reading } from './curves';
import type { Setting } from './gas';
import type { Sum } from './sums';

/** The plain series is useful while every quantity is this well known. */
const TOLERANCE = 0.05;
/** The plain series is checked from 10⁻³ up, at 24 densities to a decade. */
const CHECKED_DENSITIES = Array.from({ length: 9 * 24 + 1 }, (_, k) => 10 ** (k / 24 - 3));

/** The resummed bands are tested up to this density, and checked in steps of 0.05. */
const RESUMMED_DENSITIES = Array.from({ length: 8 * 20 }, (_, k) => (k + 1) / 20);
/** Nearer to bosons a quasi-condensate may form past this density, which no short series can see. */
const BOSE_LIKE = { alpha: 1 / 2, density: 4 };
/** Derivatives of the others, and the entropy, are small in the degenerate gas. */
const LOOSE_QUANTITIES = ['entropy', 'heatCapacity', 'compressibility', 'susceptibility'];
const TIGHT_TOLERANCE = 0.01;

/** By quantity. A mixture has a chemical potential for each species. */
type Readings = Record<string, Reading | Reading[]>;

/** Whether the whole band is within this part of the value. A negative value is unstable, and never is. */
export function isWithin(tolerance: number, quantity: string, reading: Reading): boolean {
  // βμ passes through 0.
  const size =
    quantity === 'chemicalPotential' ? Math.max(1, Math.abs(reading.value)) : reading.value;
  return widthOf(reading) <= tolerance * size;
}

function isSound(readings: Readings): boolean {
  return Object.keys(readings).every((quantity) => {
    const entry = readings[quantity];
    const isKnown = (reading: Reading): boolean => isWithin(TOLERANCE, quantity, reading);
    return Array.isArray(entry) ? entry.every(isKnown) : isKnown(entry);
  });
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
  let limit = Math.min(
    ...stable.filter(({ readings }) => !isSound(readings)).map(({ density }) => density),
  );
  const highest = Math.max(0, ...stable.map(({ density }) => density).filter((x) => x < limit));
  for (const density of CHECKED_DENSITIES) {
    if (density >= Math.min(limit, highest)) break;
    if (!isSound(readingsOf(density))) limit = density;
    yield;
  }
  return points.map(({ density }) => density < limit);
}

/** To three digits, but never up, where the band may already be too wide. */
function roundedDown(point: number): number {
  const rounded = roundedTo(3, point);
  if (rounded <= point) return rounded;
  return roundedTo(3, rounded - 10 ** (Math.floor(Math.log10(point)) - 2));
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
  const reach = {} as Record<Quantity, number>;
  for (const quantity of setting.quantities) reach[quantity] = 0;
  let inTolerance = setting.quantities;
  for (const density of RESUMMED_DENSITIES) {
    if (alpha < BOSE_LIKE.alpha - ROUNDING && density > BOSE_LIKE.density) break;
    const point = setting.pointAt(sum.gas, density);
    const readings = readingsAt(setting.rough ?? setting, sum, point, density);
    inTolerance = inTolerance.filter((quantity) =>
      isWithin(toleranceOf(quantity), quantity, readings[quantity]),
    );
    if (inTolerance.length === 0) break;
    for (const quantity of inTolerance) reach[quantity] = point;
    yield;
  }
  for (const quantity of setting.quantities) reach[quantity] = roundedDown(reach[quantity]);
  return reach;
}
