// What is known exactly in the trap: bosons, fermions and two anyons.
import type Decimal from 'decimal.js';
import { partitionLabel, partitionsOf } from '../../combinatorics/partitions';
import { FreeTrap, type Rings } from './free';

/**
 * Each level is s + 2 + 2k + the quanta of the centre of mass, and only s depends on α. These are
 * ln Σ e^(−ws), the mean and the variance of s, and the entropy of its distribution.
 */
export interface Spectrum<Value = number> {
  logSum: Value;
  mean: Value;
  variance: Value;
  entropy: Value;
}

export interface IdealGas {
  spectrum: Spectrum;
  /** Z over that of bosons. */
  sign: number;
  /** In the order of `FreePermutations`. */
  means: number[];
}

export interface IdealGases {
  bosons: IdealGas;
  fermions: IdealGas;
  /** By label: each partition's part of the Z of bosons. */
  weights: Record<string, number>;
}

function spectrumOf({ w }: FreeTrap, sum: Decimal, mean: Decimal, variance: Decimal): Spectrum {
  const logSum = sum.ln();
  return {
    logSum: logSum.toNumber(),
    mean: mean.toNumber(),
    variance: variance.toNumber(),
    entropy: logSum.plus(w.times(mean)).toNumber(),
  };
}

export function idealGasesOf(particles: number, temperature: number, rings?: Rings): IdealGases {
  const trap = new FreeTrap(particles, temperature, rings);
  const { Long, w } = trap;
  const all = partitionsOf(particles).map((partition) => ({
    partition,
    ...trap.permutationsOf(partition),
  }));
  const boseZ = Long.sum(...all.map(({ weight }) => weight));
  const gasOf = (exchange: 1 | -1): IdealGas => {
    const weights = all.map(({ partition, weight }) =>
      weight.times(exchange ** (particles - partition.length)),
    );
    const Z = Long.sum(...weights);
    const means = all[0].means.map((_, row) =>
      Long.sum(...all.map((own, p) => own.means[row].times(weights[p]))).div(Z),
    );
    const coth = trap.cothOfHalf(2);
    const mean = means[1].minus(coth);
    const variance = means[2].minus(coth.times(3).times(means[1])).plus(1).minus(mean.pow(2));
    // Z less the centre of mass and the cloud's radius.
    const sum = Z.div(trap.oneParticleZ(1)).times(w.exp().minus(w.neg().exp()));
    return {
      spectrum: spectrumOf(trap, sum, mean, variance),
      sign: Z.div(boseZ).toNumber(),
      means: means.map((own) => own.toNumber()),
    };
  };
  return {
    bosons: gasOf(1),
    fermions: gasOf(-1),
    weights: Object.fromEntries(
      all.map(({ partition, weight }) => [partitionLabel(partition), weight.div(boseZ).toNumber()]),
    ),
  };
}

/** Its s are |2m + α| for every whole m: two ladders, from α and from 2 − α. */
export function twoAnyonSpectrum(alpha: number, temperature: number): Spectrum {
  const trap = new FreeTrap(2, temperature);
  const { Long, w } = trap;
  const gap = new Long(1).minus(alpha).times(2);
  const [upper, rung] = [gap, 2].map((energy) => w.times(energy).neg().exp());
  const inUpper = upper.div(upper.plus(1));
  const climbed = rung.div(rung.neg().plus(1));
  const sum = w.times(-alpha).exp().times(upper.plus(1)).times(climbed.plus(1));
  const mean = gap.times(inUpper).plus(climbed.times(2)).plus(alpha);
  const variance = gap
    .pow(2)
    .times(inUpper)
    .times(inUpper.neg().plus(1))
    .plus(climbed.times(climbed.plus(1)).times(4));
  return spectrumOf(trap, sum, mean, variance);
}

/**
 * A rough Z(α)/Z(0), and the first means that go with it: between bosons and fermions in the
 * proportion of exclusion statistics. It serves only to foresee how long a run needs.
 */
export function roughGas(
  { bosons, fermions }: IdealGases,
  alpha: number,
): Omit<IdealGas, 'spectrum'> {
  const g = 1 - (1 - alpha) ** 2;
  return {
    sign: fermions.sign ** g,
    means: bosons.means.map((mean, row) => mean + g * (fermions.means[row] - mean)),
  };
}
