// Decides from the files' descriptions alone, without their bins, what a merge adds up.
import { particleCount } from '../../combinatorics/partitions';
import type { Problem } from '../../engine/problem';
import type { Settings, Tally } from '../../samples/data';
import { integralsWith } from '../../samples/integrals';
import { byPartition, roundedArea, sharedAlphas } from '../../samples/tally';
import { InputError } from '../../values/errors';
import { mixtureText } from '../../values/species';
import { coverOf, type Piece } from './cover';

export interface Input {
  path: string;
  checksum: string;
  settings: Settings;
  tallies: Pick<Tally, 'problem' | 'held' | 'apart'>[];
}

export interface Part extends Piece {
  problem: Problem;
  apart?: true;
}

/** What the output holds of one partition by one estimator. */
export interface Sum {
  problem: Problem;
  /** Every input's tally of this partition and estimator. */
  offered: Part[];
  taken: Part[];
  /** The chunks that overlapping sums leave out. */
  lostChunks: number;
}

/** An order that depends on the content alone, so that the rounding of the sums does too. */
export function compareInputs(a: Input, b: Input): number {
  return (
    a.settings.seed - b.settings.seed ||
    a.settings.stream - b.settings.stream ||
    a.checksum.localeCompare(b.checksum, 'en') ||
    a.path.localeCompare(b.path, 'en')
  );
}

function refuseDifference<T extends { path: string }>(
  items: readonly T[],
  describe: (item: T) => string,
): void {
  const [first] = items;
  const other = items.find((item) => describe(item) !== describe(first));
  if (!other) return;
  throw new InputError(
    `cannot merge ${first.path}, which has ${describe(first)}, with ${other.path}, which has ${describe(other)}`,
  );
}

function sumOf(offered: Part[]): Sum {
  const richestFirst = offered.toSorted(
    (a, b) => b.problem.alphas.length - a.problem.alphas.length,
  );
  const { chosen: cover, lostChunks } = coverOf(richestFirst);
  const { problem } = cover[0] ?? richestFirst[0];
  return {
    problem: { ...problem, alphas: sharedAlphas([{ problem }, ...cover]) },
    offered,
    taken: cover,
    lostChunks,
  };
}

/** The sums, in the order in which a run holds its tallies. */
export function planSums(inputs: readonly Input[]): Sum[] {
  refuseDifference(inputs, ({ settings }) => mixtureText(settings));
  for (const name of ['estimator', 'placement', 'integrand'] as const) {
    refuseDifference(inputs, ({ settings }) => `${name} ${settings[name]}`);
  }
  if (inputs[0].settings.integrand === 'diagrams') {
    refuseDifference(inputs, ({ settings }) => `the diagrams of ${settings.partition?.join('+')}`);
  }
  const parts = inputs.flatMap(({ path, tallies }) => tallies.map((tally) => ({ path, ...tally })));
  const partitions = byPartition(parts);
  const sizes = new Set(parts.map(({ problem }) => particleCount(problem.partition)));
  const integrals = [...sizes].sort().flatMap((size) => integralsWith(inputs[0].settings, size));
  return integrals.flatMap(({ label }) => {
    const offered = partitions.get(label) ?? [];
    refuseDifference(
      offered,
      ({ problem }) => `area ${roundedArea(problem)} for partition ${label}`,
    );
    const estimators = [...new Set(offered.map(({ problem }) => problem.estimator))].sort();
    return estimators.map((estimator) =>
      sumOf(offered.filter(({ problem }) => problem.estimator === estimator)),
    );
  });
}
