// Decides from the outlines of the files alone, without their bins, what a merge adds up.
import { refuseDifference } from '../../runs/difference';
import { groupedBy } from '../../values/list';
import { areaOf } from '../area';
import type { PathSettings } from '../rules';
import { alphaGroupsOf } from '../sums';
import { byPartition, methodKey, sharedAlphas } from '../tally';
import { coverOf } from './cover';
import type { Input, Part, Sum } from './types';

/** What two runs must agree in, besides their system, for their samples to add up. */
export function mergeKeysOf(settings: PathSettings): Record<string, unknown> {
  return { estimator: settings.estimator, ...settings.method.mergeKeysOf(settings) };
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
export function planSums(inputs: readonly Input<PathSettings>[], warnings: string[]): Sum[] {
  const [{ settings: first }] = inputs;
  for (const name of Object.keys(mergeKeysOf(first))) {
    const valueOf = ({ settings }: Input<PathSettings>): unknown => mergeKeysOf(settings)[name];
    refuseDifference(inputs, valueOf, (input) => `${name} ${valueOf(input)}`);
  }
  const parts = inputs.flatMap(({ path, tallies }) => tallies.map((tally) => ({ path, ...tally })));
  if (!first.method.keepsEveryAlpha) return first.method.ordered(first, sumsOf(parts));
  const sums = alphaGroupsOf(parts).flatMap((group) =>
    sumsOf(first.method.usable?.(group.parts, warnings) ?? group.parts, group.alphas),
  );
  return first.method.ordered(first, sums);
}
