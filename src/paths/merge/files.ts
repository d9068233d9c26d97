// Merges tallies. It plans from the outlines of the inputs, and then reads them one at a time.
import { consistencyOf } from '../../analysis/consistency';
import { CHUNK_SAMPLES } from '../../engine/bins';
import type { Merged, MergeInput } from '../../runs/run';
import { someOf, sumOf } from '../../values/list';
import type { Outline } from '../decode';
import type { PathRun } from '../rules';
import { growingStreamOf, longestPrefixes } from '../streams';
import { addableSets } from '../sums';
import { addUp } from './add';
import { liesWithin } from './cover';
import { planSums } from './plan';
import { mergedSettings } from './settings';
import type { Sum } from './types';

/** The inputs that have samples which the merge must leave out. */
function losingPaths(sums: readonly Sum[]): string[] {
  const lost = sums
    .filter(({ lostChunks }) => lostChunks > 0)
    .flatMap(({ offered, taken }) => {
      const counted = longestPrefixes(taken);
      return offered.filter(({ held }) => !liesWithin(held, counted));
    });
  return [...new Set(lost.map(({ path }) => path))];
}

function overlapWarning(sums: readonly Sum[], losing: readonly string[]): string {
  // The groups of α of one integral lose the same chunks.
  const lost = addableSets(sums).map((set) => Math.max(...set.map((sum) => sum.lostChunks)));
  const offered = sums.filter(({ lostChunks }) => lostChunks > 0).flatMap((sum) => sum.offered);
  const pooled = offered.filter(({ held }) => held.length > 1);
  // No other file holds the parts of a sum that is kept apart.
  const advice = pooled.every(({ apart }) => apart)
    ? 'go on with only one of these files'
    : 'add every file that went into them, also through earlier merges, if you still have those';
  const holders = someOf([...new Set(pooled.map(({ path }) => path))]);
  return (
    `${CHUNK_SAMPLES * sumOf(lost)} samples of ${someOf(losing)} are left out, as the sums in ${holders} ` +
    `overlap other inputs and cannot be taken apart: ${advice}`
  );
}

export async function mergeTallies(
  sources: readonly MergeInput<PathRun>[],
  { replaced, flavours }: { replaced?: PathRun; flavours?: number },
): Promise<Merged<PathRun>> {
  const inputs = sources.map(({ name, outline }) => ({ path: name, ...(outline as Outline) }));
  const leftOut: string[] = [];
  const sums = planSums(inputs, leftOut);
  const counting = new Set(sums.flatMap(({ taken }) => taken.map(({ path }) => path)));
  const first = inputs.find(({ path }) => counting.has(path)) ?? inputs[0];
  const { settings, warnings } = mergedSettings(inputs, first, sums, flavours);
  const losing = losingPaths(sums);
  warnings.push(...new Set(leftOut));
  if (losing.length > 0) warnings.push(overlapWarning(sums, losing));

  const ending = replaced && growingStreamOf(replaced);
  const { producers, tallies, estimates } = await addUp(sources, sums, ending);
  const run = { settings, producers, tallies };
  const further = settings.method.furtherEstimates?.(run) ?? [];
  return {
    run,
    consistency: consistencyOf([...estimates, ...further]),
    redundant: inputs
      .map(({ path }) => path)
      .filter((path) => !counting.has(path) && !losing.includes(path)),
    warnings,
  };
}
