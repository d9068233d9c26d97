// What is known exactly in the trap: bosons, fermions and two anyons.
import type Decimal from 'decimal.js';
import { partitionLabel, partitionsOf } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';
import { channelAlpha, type AnyonModel } from '../models';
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

export function idealGasesOf(
  particles: number,
  temperature: number,
  rings?: Rings,
  flavours = 1,
): IdealGases {
  const trap = new FreeTrap(particles, temperature, rings);
  const { Long, w } = trap;
  const all = partitionsOf(particles).map((partition) => {
    const { weight, means } = trap.permutationsOf(partition);
    // All the particles of a cycle have one flavour.
    return { partition, means, weight: weight.times(new Long(flavours).pow(partition.length)) };
  });
  const boseZ = Long.sum(...all.map(({ weight }) => weight));
  const gasOf = (exchange: 1 | -1): IdealGas => {
    const weights = all.map(({ partition, weight }) =>
      weight.times(exchange ** (particles - partition.length)),
    );
    const Z = Long.sum(...weights);
    const means = all[0].means.map((_, row) =>
      Long.sum(...all.map((part, p) => part.means[row].times(weights[p]))).div(Z),
    );
    const coth = trap.cothOfHalf(2);
    const mean = means[1].minus(coth);
    const variance = means[2].minus(coth.times(3).times(means[1])).plus(1).minus(mean.pow(2));
    // Z less the centre of mass and the cloud's radius.
    const sum = Z.div(trap.oneParticleZ(1)).times(w.exp().minus(w.neg().exp()));
    return {
      spectrum: spectrumOf(trap, sum, mean, variance),
      sign: Z.div(boseZ).toNumber(),
      means: means.map((moment) => moment.toNumber()),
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

/** ln Z of bosons less ln Z of fermions. It takes a small part of the time of `idealGasesOf`. */
export function fermionDepthOf(particles: number, temperature: number, flavours = 1): number {
  const trap = new FreeTrap(particles, temperature);
  const ofCycles = Array.from({ length: particles }, (_, k) =>
    trap.oneParticleZ(k + 1).times(flavours),
  );
  const [boseZ, fermiZ] = [1, -1].map((exchange) => {
    // The last particle lies in a cycle with k others.
    const sums = [new trap.Long(1)];
    for (let n = 1; n <= particles; n++) {
      const terms = sums
        .toReversed()
        .map((rest, k) => rest.times(ofCycles[k]).times(exchange ** k));
      sums.push(trap.Long.sum(...terms).div(n));
    }
    return sums[particles];
  });
  return -Math.log(fermiZ.div(boseZ).toNumber());
}

/** The s of two anyons are |2m + α| for every whole m: two ladders, from α and from 2 − α. */
function twoAnyonSpectrum(alpha: number, temperature: number): Spectrum {
  const gap = 2 * (1 - alpha);
  const upperWeight = Math.exp(-gap / temperature);
  const inUpper = upperWeight / (1 + upperWeight);
  const rungs = 1 / Math.expm1(2 / temperature);
  // Counted from the lowest s, so that nothing cancels in the cold.
  const logSum = Math.log1p(upperWeight) + Math.log1p(rungs);
  const excitation = gap * inUpper + 2 * rungs;
  return {
    logSum: logSum - alpha / temperature,
    mean: alpha + excitation,
    variance: gap ** 2 * inUpper * (1 - inUpper) + 4 * rungs * (rungs + 1),
    entropy: logSum + excitation / temperature,
  };
}

/** A pair whose flavours are antisymmetric has the spectrum of 1 − α. */
export function flavouredPairSpectrum(
  alpha: number,
  temperature: number,
  flavours: number,
): Spectrum {
  return mixedPairSpectrum(temperature, [
    { alpha, count: (flavours * (flavours + 1)) / 2 },
    { alpha: 1 - alpha, count: (flavours * (flavours - 1)) / 2 },
  ]);
}

/** Two non-abelian anyons are abelian in each channel. */
export function modelPairSpectrum(model: AnyonModel, alpha: number, temperature: number): Spectrum {
  return mixedPairSpectrum(
    temperature,
    model.channels.map((channel) => ({
      alpha: channelAlpha(channel, alpha),
      count: channel.weight,
    })),
  );
}

/** The levels of two abelian anyons at one or two α, each `count` times. */
function mixedPairSpectrum(
  temperature: number,
  pairs: readonly { alpha: number; count: number }[],
): Spectrum {
  const parts = pairs
    .filter(({ count }) => count > 0)
    .map(({ alpha, count }) => ({ ...twoAnyonSpectrum(alpha, temperature), count }));
  if (parts.length === 1) return twoAnyonSpectrum(pairs[0].alpha, temperature);
  const logs = parts.map(({ logSum, count }) => logSum + Math.log(count));
  const largest = Math.max(...logs);
  const logSum = largest + Math.log1p(Math.exp(Math.min(...logs) - largest));
  const averageOf = (value: (part: Spectrum) => number): number =>
    sumOf(parts.map((part, k) => Math.exp(logs[k] - logSum) * value(part)));
  const mean = averageOf((part) => part.mean);
  const variance = averageOf((part) => part.variance + (part.mean - mean) ** 2);
  return { logSum, mean, variance, entropy: logSum + mean / temperature };
}

/** How far α lies from bosons towards fermions, in the proportion of exclusion statistics. */
export function exclusionOf(alpha: number): number {
  return 1 - (1 - alpha) ** 2;
}

/**
 * A rough Z(α)/Z(0), and the first means that go with it. They serve only to foresee how long
 * a run needs.
 */
export function roughGas(
  { bosons, fermions }: IdealGases,
  alpha: number,
): Omit<IdealGas, 'spectrum'> {
  const g = exclusionOf(alpha);
  return {
    sign: fermions.sign ** g,
    means: bosons.means.map((mean, row) => mean + g * (fermions.means[row] - mean)),
  };
}
