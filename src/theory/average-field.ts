// Bosons or fermions in the magnetic field of the mean statistical flux, ν = α or ν = α − 1.
import { boseVirial } from './exclusion';
import { joinParabolas } from './fourier';
import { reciprocal, times } from './numerics';
import { signAt, type Point } from './second-order';

/** A power series in x = ρλ². All in one calculation have the same length. */
type Series = number[];

function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

/**
 * Landau levels give a cycle of length L the factor h = u / sinh u, with u = Lνx/2. The field grows
 * with the density, so in the pressure the factor is h − u h′ = h² cosh u.
 */
export function averageFieldVirial(n: number, alpha: number, point: Point): number {
  const sign = signAt(point);
  const nu = point === 'boson' ? alpha : alpha - 1;
  const x: Series = Array.from({ length: n + 1 }, (_, k) => (k === 1 ? 1 : 0));
  const hyperbolic = (L: number, offset: number): Series =>
    x.map((_, k) => (k % 2 === 1 ? 0 : ((L * nu) / 2) ** k / factorial(k + offset)));
  const h = (L: number): Series => reciprocal(hyperbolic(L, 1));
  const overCycles = (z: Series, exponent: number, factor: (L: number) => Series): Series => {
    let sum = x.map(() => 0);
    for (let L = 1, power = z; L <= n; L++, power = times(power, z)) {
      const term = times(power, factor(L));
      sum = sum.map((value, k) => value + (sign ** (L - 1) * term[k]) / L ** exponent);
    }
    return sum;
  };
  // Each pass makes the fugacity right to one more order.
  let z = x;
  for (let pass = 1; pass < n; pass++) {
    const density = overCycles(z, 1, h);
    z = z.map((term, k) => term + x[k] - density[k]);
  }
  return overCycles(z, 2, (L) => times(times(h(L), h(L)), hyperbolic(L, 0)))[n];
}

/** A_N − A_N(bosons) of the mended average field, for N ≥ 2. It keeps its digits however small α is. */
export function mendedAverageFieldExcess(n: number, alpha: number, flavours: number): number {
  if (n === 2) return Math.sin((Math.PI * alpha) / 2) ** 2 / 2 / flavours;
  const boson = (n - 1) / 24 / factorial(n - 2) / flavours ** (n - 3);
  const fermion = (-1) ** (n - 1) * boson;
  return joinParabolas(boson, fermion, alpha);
}

/** The minimal Fourier series through both expansions, to order ν². */
export function mendedAverageFieldVirial(n: number, alpha: number): number {
  return n === 1 ? 1 : boseVirial(n) + mendedAverageFieldExcess(n, alpha, 1);
}

/** The ground-state energy of fermions in the average field, over that without it. They fill 1/ν Landau levels. */
export function averageFieldGroundState(alpha: number): number {
  const nu = 1 - alpha;
  if (nu === 0) return 1;
  const lastFilling = (1 / nu) % 1;
  return 1 + nu ** 2 * lastFilling * (1 - lastFilling);
}
