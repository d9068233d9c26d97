// Prints SHUFFLES of src/engine/tuning.ts, in about 20 minutes on two cores.
//
// A shuffle changes the variance and never the mean. Shuffles race on a seed that no test or shipped
// run has, up to the lengths that a run of some minutes gives the partition.
import { availableParallelism } from 'node:os';
import { particleCount, partitionLabel, type Partition } from '../dist/combinatorics/partitions';
import {
  mean,
  onlyTerm,
  partitionsFor,
  problemOf,
  sample,
  SIXTEENTHS,
  varianceOfMean,
  type Sampled,
} from './sampling';

const SEED = 2 ** 40;

/** Each heat keeps so many shuffles, and runs them up to 2^level chunks. */
type Heat = [shuffles: number, level: number];

function heatsOf(particles: number, insertions: number): Heat[] {
  if (particles <= 4)
    return [
      [32, 13],
      [8, 16],
      [3, 18],
    ];
  if (particles <= 6)
    return insertions === 0
      ? [
          [24, 12],
          [6, 15],
        ]
      : [
          [12, 11],
          [3, 14],
        ];
  return insertions === 0
    ? [
        [16, 11],
        [4, 13],
      ]
    : [];
}

async function bestShuffle(
  partition: Partition,
  insertions: number,
  heats: Heat[],
): Promise<number> {
  const problem = problemOf(partition);
  let runners = Array.from({ length: heats[0][0] }, (_, shuffle) => ({
    shuffle,
    after: undefined as Sampled | undefined,
    logarithms: [] as number[],
  }));
  let level = heats[0][1] - 3;
  for (const [kept, last] of heats) {
    runners = runners.slice(0, kept);
    for (; level <= last; level++) {
      for (const runner of runners) {
        const sampled = await sample(problem, {
          threads: availableParallelism(),
          seed: SEED,
          tuning: onlyTerm(problem, insertions, { shuffle: runner.shuffle }),
          length: { chunks: 2 ** level },
          after: runner.after,
        });
        runner.after = sampled;
        const variances = SIXTEENTHS.map((_, k) => varianceOfMean(sampled.binMeans(k)));
        runner.logarithms.push(Math.log(mean(variances)));
      }
    }
    runners.sort((a, b) => mean(a.logarithms.slice(-5)) - mean(b.logarithms.slice(-5)));
  }
  return runners[0].shuffle;
}

async function main(): Promise<void> {
  for (const partition of partitionsFor(8)) {
    const shuffles: number[] = [];
    for (const insertions of [0, 1]) {
      const heats = heatsOf(particleCount(partition), insertions);
      if (heats.length > 0) shuffles.push(await bestShuffle(partition, insertions, heats));
    }
    console.log(`${partitionLabel(partition)}: [${shuffles.join(', ')}],`);
  }
}

void main();
