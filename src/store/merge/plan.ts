// Decides from the files' descriptions alone, without their bins, what a merge adds up.
import { isDeepStrictEqual } from 'node:util';
import { areaOf } from '../../runs/plane/area';
import type { Settings } from '../../runs/settings';
import { describeSystem, placeOf } from '../../runs/systems';
import { byPartition, methodKey, sharedAlphas } from '../../runs/tally';
import { InputError } from '../../values/errors';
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
  const usable = storeKindOf(first).usable?.(parts, warnings) ?? parts;
  const sums = [...byPartition(usable)].flatMap(([label, offered]) => {
    const areaIn = ({ problem }: Part): number | null => areaOf(problem);
    refuseDifference(offered, areaIn, (part) => `area ${areaIn(part)} for partition ${label}`);
    const methods = [...new Set(offered.map(methodKey))].sort();
    return methods.map((method) => sumOf(offered.filter((part) => methodKey(part) === method)));
  });
  return storeKindOf(first).ordered(first, sums);
}
