// Decides from the files' descriptions alone, without their bins, what a merge adds up.
import { isDeepStrictEqual } from 'node:util';
import { areaOf } from '../../runs/plane/area';
import type { Settings } from '../../runs/settings';
import { alphaGroupsOf } from '../../runs/sums';
import { describeSystem, placeOf } from '../../runs/systems';
import { byPartition, methodKey, sharedAlphas } from '../../runs/tally';
import { InputError } from '../../values/errors';
import { groupedBy } from '../../values/list';
import { storeKindOf } from '../places/table';
import { coverOf } from './cover';
import type { Input, Part, Sum } from './types';

/** An order that depends on the content alone, so that the rounding of the sums does too. */
export function compareInputs(a: Input, b: Input): number {
  return (
    a.settings.seed - b.settings.seed ||
    a.settings.stream - b.settings.stream ||
    a.checksum.localeCompare(b.checksum, 'en') ||
    a.path.localeCompare(b.path, 'en')
  );
}

/** What two runs must agree in, besides their system, for their samples to add up. */
export function methodOf(settings: Settings): Record<string, unknown> {
  return { estimator: settings.estimator, ...placeOf(settings).methodOf(settings) };
}

function refuseDifference<T extends { path: string }>(
  items: readonly T[],
  valueOf: (item: T) => unknown,
  describe: (item: T) => string,
): void {
  const [first] = items;
  const other = items.find((item) => !isDeepStrictEqual(valueOf(item), valueOf(first)));
  if (!other) return;
  throw new InputError(
    `cannot merge ${first.path}, which has ${describe(first)}, with ${other.path}, which has ${describe(other)}`,
  );
}

/** A sum has the given `alphas`, or else those that its parts share. */
function sumOf(offered: Part[], alphas?: readonly number[]): Sum {
  const richestFirst = offered.toSorted(
    (a, b) => b.problem.alphas.length - a.problem.alphas.length,
  );
  const { chosen: cover, lostChunks } = coverOf(richestFirst);
  const { problem } = cover[0] ?? richestFirst[0];
  return {
    problem: { ...problem, alphas: alphas ?? sharedAlphas([{ problem }, ...cover]) },
    offered,
    taken: cover,
    lostChunks,
  };
}

function sumsOf(parts: readonly Part[], alphas?: readonly number[]): Sum[] {
  return [...byPartition(parts)].flatMap(([label, offered]) => {
    const areaIn = ({ problem }: Part): number | null => areaOf(problem);
    refuseDifference(offered, areaIn, (part) => `area ${areaIn(part)} for partition ${label}`);
    const byMethod = groupedBy(offered, methodKey);
    return [...byMethod.keys()].sort().map((method) => sumOf(byMethod.get(method)!, alphas));
  });
}

/** The sums, in the order in which a run holds its tallies. */
export function planSums(inputs: readonly Input[], warnings: string[]): Sum[] {
  const [{ settings: first }] = inputs;
  refuseDifference(
    inputs,
    ({ settings }) => settings.system,
    ({ settings }) => describeSystem(settings),
  );
  for (const name of Object.keys(methodOf(first))) {
    const valueOf = ({ settings }: Input): unknown => methodOf(settings)[name];
    refuseDifference(inputs, valueOf, (input) => `${name} ${valueOf(input)}`);
  }
  const parts = inputs.flatMap(({ path, tallies }) => tallies.map((tally) => ({ path, ...tally })));
  if (!placeOf(first).keepsEveryAlpha) return storeKindOf(first).ordered(first, sumsOf(parts));
  const sums = alphaGroupsOf(parts).flatMap((group) =>
    sumsOf(storeKindOf(first).usable?.(group.parts, warnings) ?? group.parts, group.alphas),
  );
  return storeKindOf(first).ordered(first, sums);
}
