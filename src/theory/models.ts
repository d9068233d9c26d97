// The non-abelian models, and what is known exactly of two of their anyons.
import { sumOf } from '../values/list';
import { remembered } from '../values/remembered';

export type ModelName = 'ising' | 'fibonacci' | `su2:${number}`;

export const MAX_LEVEL = 1000;

/** Two anyons that fuse in this channel gain e^(iπ(statistics + α)) in a counterclockwise exchange. */
export interface Channel {
  statistics: number;
  /** How many states the channel stands for. They add up to the square of the dimension. */
  weight: number;
}

export interface AnyonModel {
  /** As in "Ising anyons". */
  title: string;
  /** The k of SU(2)_k, whose fusion rules the model has. */
  level: number;
  /** The quantum dimension d. */
  dimension: number;
  /** The statistics of the two channels. */
  vacuum: number;
  other: number;
  /** So many exchanges give the phase 1 in both channels. */
  period: number;
  /** Those of the total spins 0 and 1. At level 1 there is only the first. */
  channels: Channel[];
}

/** [n] = sin(nπ/(k + 2)) / sin(π/(k + 2)). */
export function quantumNumber(level: number, n: number): number {
  const angle = Math.PI / (level + 2);
  return Math.sin(Math.min(n, level + 2 - n) * angle) / Math.sin(angle);
}

/** The statistics of each channel is a whole number over the `denominator`. */
function modelWith(
  title: string,
  level: number,
  numerators: [vacuum: number, other: number],
  denominator: number,
): AnyonModel {
  const [vacuum, other] = numerators.map((numerator) => numerator / denominator);
  const channels: Channel[] = [{ statistics: vacuum, weight: 1 }];
  if (level > 1) channels.push({ statistics: other, weight: quantumNumber(level, 3) });
  const dimension = quantumNumber(level, 2);
  return { title, level, dimension, vacuum, other, period: 2 * denominator, channels };
}

export const modelOf = remembered((name: ModelName): AnyonModel => {
  if (name === 'ising') return modelWith('Ising', 2, [-1, 3], 8);
  if (name === 'fibonacci') return modelWith('Fibonacci', 3, [-4, 3], 5);
  const level = Number(name.slice('su2:'.length));
  return modelWith(`SU(2) level-${level}`, level, [2 * level + 1, 1], 2 * level + 4);
});

/** The α in [0, 1] of the abelian anyons that a pair in this channel acts like. */
export function channelAlpha({ statistics }: Channel, alpha: number): number {
  const sum = statistics + (alpha % 2);
  return Math.abs(sum - 2 * Math.round(sum / 2));
}

/** The mean over the channels of what two abelian anyons have. */
export function meanOverChannels(
  { channels, dimension }: AnyonModel,
  alpha: number,
  ofAbelian: (alpha: number) => number,
): number {
  const parts = channels.map((channel) => channel.weight * ofAbelian(channelAlpha(channel, alpha)));
  return sumOf(parts) / dimension ** 2;
}

/** The α of the abelian gas that has the same A₂. */
export function abelianAlphaLike(model: AnyonModel, alpha: number): number {
  return Math.max(0, 1 - Math.sqrt(meanOverChannels(model, alpha, (ofPair) => (1 - ofPair) ** 2)));
}

/** Twice each total spin that so many anyons can have, the lowest first. */
export function doubledSpinsOf({ level }: AnyonModel, particles: number): number[] {
  const all = Array.from({ length: Math.min(level, particles) + 1 }, (_, n) => n);
  return all.filter((n) => n % 2 === particles % 2);
}

/** In a trap, the angular momentum at this total spin is a whole number plus this at α = 0. */
export function momentumShiftOf(
  { vacuum, other }: AnyonModel,
  particles: number,
  spin: number,
): number {
  const lostSpin = (particles / 2) * (particles / 2 + 1) - spin * (spin + 1);
  return (other * particles * (particles - 1)) / 2 + ((1 + vacuum - other) * lostSpin) / 2;
}
