// Brings the documents of older formats into the present ones.
import { createHash } from 'node:crypto';
import { fermionDepthAt } from '../engine/trap/ideal';
import type { Swaps, UnknownSwaps } from '../engine/trap/record';
import { streamKey } from '../runs/streams';
import { NO_SWAPS } from '../runs/trap/problems';
import { isInSampledRange } from '../runs/trap/reach';
import { groupedBy } from '../values/list';
import type {
  FirstDocument,
  FirstTrapDocument,
  PlaneDocument,
  PresentDocument,
  RunDocument,
  TrapDocument,
} from './schema';

/** The `smooth` samples of format 1 came from a bisection. */
function fromFormat1(document: FirstDocument): PlaneDocument {
  const tallies = document.tallies.map((tally): PlaneDocument['tallies'][number] =>
    tally.problem.estimator === 'smooth' && tally.held.length > 0
      ? { ...tally, problem: { ...tally.problem, estimator: 'bisection' } }
      : tally,
  );
  return {
    ...document,
    formatVersion: 2,
    settings: { ...document.settings, flavours: 1 },
    tallies,
  };
}

/** The rule by which release 0.3.0 chose the swaps. It defines format 3, so no tuning may change it. */
function swapsOfFormat3(particles: number, temperature: number, leastAlpha: number): Swaps {
  const cancelled = (1 - 2 * leastAlpha) * fermionDepthAt(particles, temperature);
  const [first, later] = [
    [4, 4, 9],
    [1.3, 2.6, 9],
  ].map((limits) => Math.min(particles >> 1, limits.filter((limit) => cancelled > limit).length));
  return [first, later];
}

/**
 * The swaps of the tallies of one temperature. A merge of several streams kept only the α that they
 * shared, so any of them may have been sampled with a smaller least α, and with more swaps.
 */
function swapsOf(particles: number, tallies: FirstTrapDocument['tallies']): Swaps | UnknownSwaps {
  const { temperature, estimator } = tallies[0].problem;
  // No valid file has samples outside that range, and a later check says so.
  if (estimator === 'count' || !isInSampledRange(temperature)) return NO_SWAPS;
  const streams = [...new Set(tallies.flatMap(({ held }) => held.map(streamKey)))].sort();
  const leastAlphas = tallies.map(({ problem }) => problem.alphas[0]);
  if (streams.length > 1) leastAlphas.push(0);
  const possible = leastAlphas.map((least) => swapsOfFormat3(particles, temperature, least));
  if (new Set(possible.map(String)).size === 1) return possible[0];
  return `unknown ${createHash('sha256').update(streams.join()).digest('hex').slice(0, 16)}`;
}

function fromFormat3(document: FirstTrapDocument): TrapDocument {
  const { settings, tallies } = document;
  const swapsAt = new Map<number, Swaps | UnknownSwaps>();
  for (const [temperature, own] of groupedBy(tallies, ({ problem }) => problem.temperature))
    swapsAt.set(temperature, swapsOf(settings.particles, own));
  return {
    ...document,
    formatVersion: 4,
    settings: { ...settings, flavours: 1 },
    tallies: tallies.map((tally) => ({
      ...tally,
      problem: { ...tally.problem, swaps: swapsAt.get(tally.problem.temperature)! },
    })),
  };
}

export function migrated(document: RunDocument): PresentDocument {
  if (document.formatVersion === 1) return fromFormat1(document);
  return document.formatVersion === 3 ? fromFormat3(document) : document;
}
