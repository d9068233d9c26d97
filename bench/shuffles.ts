// Prints the entries of src/engine/plane/shuffles.ts, in about 15 minutes on two cores.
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
  varianceOfMean,
  type Sampled,
} from './sampling';

const SEED = 2 ** 40;

/** The α near this one carry most of the variance, and resonate alike. */
const ALPHA = 3 / 8;

/** Each heat keeps so many shuffles, and runs them up to 2^level chunks. */
type Heat = [shuffles: number, level: number];

/** For up to 4, 6 and 8 particles, by the number of insertions. */
// prettier-ignore
const HEATS: Heat[][][] = [
  [[[64, 13], [12, 15], [4, 17]], [[64, 13], [24, 15], [10, 17], [4, 19]]],
  [[[32, 12], [6, 15]], [[16, 11], [6, 13], [3, 15]]],
  [[[24, 11], [5, 13]], [[6, 10], [3, 12]]],
];

async function bestShuffle(
  partition: Partition,
  insertions: number,
  heats: Heat[],
): Promise<number> {
  const problem = problemOf(partition, { alphas: [ALPHA] });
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
        runner.logarithms.push(Math.log(varianceOfMean(sampled.binMeans(0))));
      }
    }
    runners.sort((a, b) => mean(a.logarithms.slice(-5)) - mean(b.logarithms.slice(-5)));
  }
  return runners[0].shuffle;
}

async function main(): Promise<void> {
  for (const partition of partitionsFor(8)) {
    const shuffles: number[] = [];
    const byTerm = HEATS[Math.ceil(particleCount(partition) / 2) - 2];
    for (const [insertions, heats] of byTerm.entries()) {
      shuffles.push(await bestShuffle(partition, insertions, heats));
    }
    console.log(`${partitionLabel(partition)}: [${shuffles.join(', ')}],`);
  }
}

void main();
