// A seed and a stream name a run's random numbers.
import { randomInt } from 'node:crypto';

export function randomSeed(): number {
  return randomInt(2 ** 47);
}

export function streamKey({ seed, stream }: { seed: number; stream: number }): string {
  return `seed ${seed}, stream ${stream}`;
}
