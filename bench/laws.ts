// The exact laws where an error bar is most likely to fail: beside their zeros, and in short runs.
import { run, type Result, type RunOptions } from '../dist/index';

export interface Zeros {
  name: string;
  options: RunOptions;
  /** Each α in [0, ½] at which the value or the noise vanishes. */
  alphas: number[];
}

function oneSpecies(partition: string, alphas: number[]): Zeros {
  return { name: `G${partition}`, options: { partition }, alphas };
}

function mixed(partition: string, coupling: string, masses: string, alphas: number[]): Zeros {
  return {
    name: `G${partition}, coupling ${coupling}`,
    options: { partition, coupling, masses },
    alphas,
  };
}

export const ZEROS = [
  oneSpecies('11', [0]),
  oneSpecies('21', [0, 1 / 2]),
  ...[2, 3, 4, 5, 6, 7, 8].map((length) =>
    oneSpecies(
      String(length),
      Array.from({ length: 1 + Math.floor(length / 2) }, (_, k) => k / length),
    ),
  ),
  mixed('1a1b', '1,3;3,1', '1,10', [0, 1 / 3]),
  mixed('2b', '1,-1;-1,2', '1,10', [0, 1 / 4, 1 / 2]),
  mixed('2a1a', '3,1;1,1', '0.1,1', [0, 1 / 6, 1 / 3, 1 / 2]),
  mixed('2a1b', '-2,-2;-2,1', '1,1', [0, 1 / 4, 1 / 2]),
];

const DISTANCES = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9];

function pullsOf({ G }: Result): number[] {
  const [{ value, error, exact }] = Object.values(G);
  return value.map((x, k) => (x - exact![k]) / error[k]);
}

/** On both sides of each zero, as far as that lies in [0, ½]. */
export async function pullsNearZeros(zeros: Zeros, options: RunOptions): Promise<number[]> {
  const alpha = zeros.alphas
    .flatMap((zero) => DISTANCES.flatMap((distance) => [zero - distance, zero + distance]))
    .filter((at) => at > 0 && at < 1 / 2);
  return pullsOf(await run({ ...zeros.options, ...options, alpha, seed: 1 }));
}

/** From the shortest runs that fill every bin, at three α. */
export async function twoParticlePulls(partition: string, seeds: number): Promise<number[]> {
  const options = { partition, alpha: [1 / 256, 1 / 4, 2 / 5], samples: 2 ** 15, threads: 1 };
  const pulls: number[] = [];
  for (let seed = 1; seed <= seeds; seed++) pulls.push(...pullsOf(await run({ ...options, seed })));
  return pulls;
}
