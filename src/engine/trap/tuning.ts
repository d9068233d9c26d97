// How the terms of the series are sampled in the trap. This changes the noise, but no stored mean.
import { particleCount } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';
import type { TrappedProblem } from '../problem';
import { byInsertions, CHUNK_BLOCKS, LAST_TERM, type TrapTermTuning } from '../term';
import { DEEPEST, depthOf } from './ideal';
import type { Swaps } from './record';

/** Beyond this depth of fermions, no run resolves the α near them. */
const DEEPEST_FERMIONS = 14;
/** The shares are whole multiples of this part of a block, so that they add up exactly. */
const GRAIN = 2 ** -24;

/** What the tuning follows. The rules below are fits to the variances of 3 to 8 particles. */
interface Regime {
  particles: number;
  /** ħω/kT. */
  w: number;
  /** The least sampled α. */
  least: number;
  /** The depth of the α that matter most. */
  depth: number;
  swaps: Swaps;
}

function regimeOf({ partition, alphas, temperature, swaps }: TrappedProblem): Regime {
  const particles = particleCount(partition);
  const depthAt = (alpha: number): number => depthOf(particles, temperature, alpha);
  const [least, most] = [alphas[0], alphas.at(-1)!];
  // Near fermions the noise is largest, and it comes from the small sampled α.
  const depth = depthAt(depthAt(1) < DEEPEST_FERMIONS ? Math.sqrt(least * most) : most);
  return {
    particles,
    w: 1 / temperature,
    least,
    // Rounded, so that float32 holds the spreads that follow from it.
    depth: Math.round(8 * Math.min(depth, DEEPEST)) / 8,
    swaps,
  };
}

/**
 * The swaps for new samples, which are stored with them. Each swap doubles the work on the last slice,
 * and costs the first term most of the lattice's gain. So they pay only where much of Z cancels.
 */
export function tunedSwaps(particles: number, temperature: number, leastAlpha: number): Swaps {
  const cancelled =
    depthOf(particles, temperature, 1 - leastAlpha) - depthOf(particles, temperature, leastAlpha);
  const swapsPast = (...thresholds: number[]): number =>
    Math.min(particles >> 1, thresholds.filter((threshold) => cancelled > threshold).length);
  return [swapsPast(4, 4, 9), swapsPast(1.3, 2.6, 9)];
}

/** Each term's √(variance / time). */
function needsOf(regime: Regime, laterPart: number): number[] {
  const { w, least, depth } = regime;
  const spreads = [1, laterPart * Math.min(30, (0.4 + 0.6 * least) * w ** 2)];
  for (let n = 2; n <= LAST_TERM; n++) {
    const fall = (laterPart * (0.05 * depth + 0.004 * depth ** 2)) / (n - 1);
    spreads.push(spreads[n - 1] * Math.max(0.2, fall));
  }
  const timeOf = (n: number): number =>
    (n + 2 ** byInsertions(n, ...regime.swaps)) * byInsertions(n, 0.35, 1, 1.3);
  return spreads.map((spread, n) => spread / Math.sqrt(timeOf(n)));
}

/** The first term gets whole blocks, and so does the second where it has several. */
function blocksOf(regime: Regime, laterPart: number): number[] {
  const needs = needsOf(regime, laterPart);
  // The later terms need a third particle.
  if (regime.particles === 2) return needs.map((_, n) => (n === 0 ? CHUNK_BLOCKS : 0));
  const blocks: number[] = [];
  needs.forEach((need, n) => {
    const wanted = ((CHUNK_BLOCKS - sumOf(blocks)) * need) / sumOf(needs.slice(n));
    const isWhole = n === 0 || (n === 1 && wanted > 4);
    blocks.push(isWhole ? Math.max(1, Math.floor(wanted)) : GRAIN * Math.floor(wanted / GRAIN));
  });
  return blocks.with(LAST_TERM, CHUNK_BLOCKS - sumOf(blocks.slice(0, LAST_TERM)));
}

/** With a `laterPart` below 1, the noise falls faster from one term to the next. */
export function trapTermsOf(problem: TrappedProblem, laterPart = 1): TrapTermTuning[] {
  const regime = regimeOf(problem);
  // The anyons' cloud is wider than the Bose cloud that is drawn.
  const widening = Math.min(1 / 2, regime.depth / 16);
  const firstWidening = regime.swaps[0] > 0 ? Math.max(1 / 4, widening) : widening;
  return blocksOf(regime, laterPart).map((blocks, n) => ({
    blocks,
    shapeSpread: 1 + byInsertions(n, firstWidening, widening / 2),
    bridgeSpread: 1.0625 + widening / 4,
    durationPower: byInsertions(n, 1, 1.5, 1.5, 1.75, 2),
    exchangeLimit: byInsertions(n, 0, regime.particles > 4 ? 0.0625 : 0.125, 0.25),
    swaps: byInsertions(n, ...regime.swaps),
    shuffle: 0,
  }));
}
