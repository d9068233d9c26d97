// How the paths are drawn in the plane. This changes the noise, but no stored mean.
import { particleCount, partitionLabel, type Partition } from '../../combinatorics/partitions';
import { cycleMixtureOf } from '../../systems/statistics/table';
import { heavyCount } from '../contrast';
import type { PlaneProblem } from '../problem';
import { byInsertions, type PlaneTermTuning } from '../term';
import { weighingOf } from '../weighing/table';
import { blocksOf } from './shares';
import { SHUFFLES } from './shuffles';

/** With two heavy particles the later terms come from paths that stay close together. */
function compacted(term: PlaneTermTuning, n: number): PlaneTermTuning {
  if (n < 2) return term;
  return {
    ...term,
    stepWidthSquared: Math.fround(term.stepWidthSquared * (n === 2 ? 0.75 : 0.5)),
    shapeSpread: 1,
    bridgeSpread: byInsertions(n - 2, 1.1875, 1.125, 1),
    durationPower: byInsertions(n - 2, 1.5, 2, 2.25, 2.5),
    meetingShare: byInsertions(n - 2, 3 / 8, 5 / 8, 3 / 4),
  };
}

type Widths = Pick<PlaneTermTuning, 'stepWidthSquared' | 'shapeSpread' | 'bridgeSpread'>;

function cloudWidthsOf(partition: Partition, n: number): Widths {
  const [particles, longest] = [particleCount(partition), partition[0]];
  const excess = 1.5 * Math.max(0, particles / partition.length - 2);
  return {
    stepWidthSquared: Math.fround(
      byInsertions(n, 6 + excess, 7 + excess, particles, 0.75 * particles),
    ),
    shapeSpread: byInsertions(n, 0.875 + Math.min(6, longest) / 4, 1 + longest / 8, 1.125),
    bridgeSpread: byInsertions(n, 1, 1.09375, 1.1875),
  };
}

function strandWidthsOf(partition: Partition, n: number): Widths {
  const particles = particleCount(partition);
  const length = Math.min(2, particles / partition.length);
  const firstSpread = particles - partition.length > 4 ? 1.375 : 1.5625;
  return {
    stepWidthSquared: Math.fround(
      byInsertions(n, 4 + 2 * length, 5 + 1.5 * length, 3 + 2 * length),
    ),
    shapeSpread: byInsertions(n, firstSpread, 1.3125, 1.1875),
    bridgeSpread: byInsertions(n, 1, 1.125, 1.1875),
  };
}

/** A box and meetings single out a time and a strand, so they go without clouds. */
function hasClouds(problem: PlaneProblem): boolean {
  const { estimator, placement } = problem;
  return estimator === 'smooth' && placement === 'tree' && heavyCount(problem) === 0;
}

/** The more pairs there are, the more samples have a close one, and each of those costs twice. */
function exchangeLimitOf(particles: number, n: number): number {
  if (particles > 6) return byInsertions(n, 0, 1 / 256, 1 / 16);
  return byInsertions(n, 0, particles > 4 ? 1 / 64 : 1 / 8, 1 / 4);
}

function termsOf(problem: PlaneProblem): PlaneTermTuning[] {
  const { partition } = problem;
  const particles = particleCount(partition);
  const widthsOf = hasClouds(problem) ? cloudWidthsOf : strandWidthsOf;
  const hasMeetings = problem.placement === 'tree' && heavyCount(problem) > 0;
  const lightest = Math.min(...cycleMixtureOf(problem).masses);
  const terms = blocksOf(problem, hasClouds(problem)).map((blocks, n) => ({
    blocks,
    ...widthsOf(partition, n),
    durationPower: byInsertions(n, 1, 1.25, 1.5, 2, 2.5, 3),
    exchangeLimit: exchangeLimitOf(particles, n),
    meetingShare: hasMeetings ? byInsertions(n, 0, 1 / 8, 1 / 4, 1 / 2) : 0,
    meetingWidthSquared: 2 ** -byInsertions(n, 0, 12, 9, 10, 11, 12),
    meetingMass: Math.fround(lightest * byInsertions(n, 1, 16, 32, 64, 128)),
    shuffle: SHUFFLES[partitionLabel(partition)]?.[n] ?? 0,
  }));
  // Near α = 0 one cycle has a constant integrand, to which a weight could only add noise.
  if (partition.length === 1) terms[0].shapeSpread = 1;
  return hasMeetings && heavyCount(problem) > 1 ? terms.map(compacted) : terms;
}

export interface PlaneTuning {
  /** A step of the `tree` placement has a density ∝ (1 + r² / stepWidthSquared)^−(2^stepRoots + 1). */
  stepRoots: number;
  /** The width for `count`. Those for `smooth` are in `terms`. */
  stepWidthSquared: number;
  byClouds: boolean;
  /** By the number of insertions. */
  terms: PlaneTermTuning[];
}

export function planeTuningFor(problem: PlaneProblem): PlaneTuning {
  return {
    ...weighingOf(problem).stepsOf(problem),
    byClouds: hasClouds(problem),
    terms: termsOf(problem),
  };
}
