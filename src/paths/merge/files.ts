// Merges tallies. It plans from the outlines of the inputs, and then reads them one at a time.
import { consistencyOf } from '../../analysis/consistency';
import { CHUNK_SAMPLES } from '../../engine/bins';
import type { Merged, MergeInput } from '../../runs/run';
import { someOf, sumOf } from '../../values/list';
import type { Outline } from '../decode';
import type { PathRun } from '../rules';
import { growingStreamOf } from '../streams';
import { addableSets } from '../sums';
import { addUp } from './add';
import { planSums } from './plan';
import { mergedSettings } from './settings';
import type { Sum } from './types';

function overlapWarnings(sums: readonly Sum[]): string[] {
  const lossy = sums.filter(({ lostChunks }) => lostChunks > 0);
  if (lossy.length === 0) return [];
  // The groups of α of one integral lose the same chunks.
  const lost = addableSets(lossy).map((set) => Math.max(...set.map((sum) => sum.lostChunks)));
  const samples = CHUNK_SAMPLES * sumOf(lost);
  const pooled = lossy.flatMap(({ offered }) => offered.filter(({ held }) => held.length > 1));
  const paths = [...new Set(pooled.map(({ path }) => path))];
  return [
    `${samples} samples are left out, as the sums in ${someOf(paths)} overlap other inputs and ` +
      'cannot be taken apart: add the files that went into them, if you still have those',
  ];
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
  warnings.push(...new Set(leftOut), ...overlapWarnings(sums));

  const ending = replaced && growingStreamOf(replaced);
  const { producers, tallies, estimates } = await addUp(sources, sums, ending);
  const run = { settings, producers, tallies };
  const further = settings.method.furtherEstimates?.(run) ?? [];
  return {
    run,
    consistency: consistencyOf([...estimates, ...further]),
    redundant: inputs.map(({ path }) => path).filter((path) => !counting.has(path)),
    warnings,
  };
}
