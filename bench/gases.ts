// Gases with a closed form, on which the resummation is tested.
import type { Excess } from '../dist/gas/eos/excess';
import { boseState } from '../dist/gas/eos/gas';
import { averageFieldVirial } from '../dist/theory/average-field';
import { boseVirial } from '../dist/theory/exclusion';
import { bisect } from '../dist/theory/numerics';
import { signAt, type Point } from '../dist/theory/second-order';

export interface KnownGas {
  name: string;
  virial(n: number): number;
  /** βF/N less that of the Bose gas. */
  free(x: number): number;
}

function boseFree(x: number): number {
  const { chemicalPotential, pressure } = boseState(x);
  return chemicalPotential - pressure;
}

/** Its A₂ differs from that of the Bose gas, and so do all its odd coefficients. */
function fermionsOfMass(mass: number): KnownGas {
  return {
    name: `fermions of mass ${mass}`,
    virial: (n) => boseVirial(n) * (-1 / mass) ** (n - 1),
    free: (x) => boseFree(x / mass) + Math.log(mass) + x / mass / 2 - boseFree(x),
  };
}

/** Landau levels in the field of the mean flux. They fill in steps that no short series can see. */
function averageField(point: Point, flux: number): KnownGas {
  const sign = signAt(point);
  const free = (x: number): number => {
    const overLevels = (mu: number, f: (boltzmann: number) => number): number => {
      let sum = 0;
      for (let energy = (flux * x) / 2; energy - mu < 40; energy += flux * x)
        sum += flux * f(Math.exp(mu - energy));
      return sum;
    };
    const excess = (mu: number): number => overLevels(mu, (z) => z / (1 - sign * z)) - 1;
    const mu = bisect(excess, -20, point === 'boson' ? (flux * x) / 2 : 2 * x + 20);
    return mu + sign * overLevels(mu, (z) => Math.log1p(-sign * z)) - boseFree(x);
  };
  return {
    name: `${point}s in the average field of flux ${flux.toFixed(2)}`,
    virial: (n) => averageFieldVirial(n, point === 'boson' ? flux : 1 - flux, point),
    free,
  };
}

/** Fermions with a pair of branch points, as near and as strong as the anyon coefficients suggest. */
function branchPoints(radius: number, degrees: number): KnownGas {
  const [cos, size] = [Math.cos((Math.PI * degrees) / 180), 0.05 * radius];
  const legendre = (k: number): number =>
    k < 2 ? cos ** k : ((2 * k - 1) * cos * legendre(k - 1) - (k - 1) * legendre(k - 2)) / k;
  const root = (k: number): number => (legendre(k - 2) - legendre(k)) / (2 * k - 1) / radius ** k;
  return {
    name: `branch points at ${radius} and ±${degrees}°`,
    virial: (n) => (n === 2 ? 1 / 4 : boseVirial(n) + (n - 1) * size * root(n - 1)),
    free: (x) =>
      x / 2 +
      size * (Math.sqrt(1 - (2 * cos * x) / radius + (x / radius) ** 2) - 1 + (cos * x) / radius),
  };
}

export const KNOWN_GASES = [
  ...[0.4, 0.6, 2].map(fermionsOfMass),
  ...[1 / 3, 1 / 2, 2 / 3].map((flux) => averageField('fermion', flux)),
  ...[1 / 4, 1 / 2].map((flux) => averageField('boson', flux)),
  branchPoints(2.2, 65),
  branchPoints(2.3, 90),
  branchPoints(2.5, 120),
  branchPoints(3, 150),
];

/** By central differences of fourth order. */
export function excessOf({ free }: KnownGas): Excess {
  return (x) => {
    const [f, a, b, c, d] = [0, -2, -1, 1, 2].map((k) => free(x * (1 + k / 200)));
    const slope = (200 * (a - 8 * b + 8 * c - d)) / 12;
    const curvature = (200 ** 2 * (16 * (b + c) - a - d - 30 * f)) / 12;
    return { free: f, entropy: slope - f, heatCapacity: -curvature };
  };
}

/** So many independent copies of a gas, which share the density. */
export function withFlavours({ name, virial, free }: KnownGas, flavours: number): KnownGas {
  return { name, virial: (n) => virial(n) / flavours ** (n - 1), free: (x) => free(x / flavours) };
}
