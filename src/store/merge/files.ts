// Reads the files twice, first to plan and then to add, and holds the bins of one at a time.
import { CHUNK_SAMPLES } from '../../engine/bins';
import type { RunData } from '../../runs/data';
import { growingStreamOf } from '../../runs/streams';
import { addableSets } from '../../runs/sums';
import { someOf, sumOf } from '../../values/list';
import { descriptionOf } from '../decode';
import { documentOf, readSource, type Source } from '../file';
import { storeKindOf } from '../places/table';
import { addUp } from './add';
import { consistencyOf, type Consistency } from './consistency';
import { compareInputs, planSums } from './plan';
import { mergedSettings } from './settings';
import type { Input, Sum } from './types';

export interface Merged {
  data: RunData;
  consistency: Consistency;
  /** The files that add nothing to the others. */
  redundant: string[];
  warnings: string[];
}

const UNLIKELY = 1e-3;

async function describe(source: Source): Promise<Input> {
  const { name: path, data } = source;
  if (data) return { path, checksum: '', ...data };
  const { document } = await documentOf(source);
  return { path, checksum: document.checksum, ...descriptionOf(path, document) };
}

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

function plan(inputs: readonly Input[], flavours: number | undefined) {
  const leftOut: string[] = [];
  const sums = planSums(inputs, leftOut);
  const counting = new Set(sums.flatMap(({ taken }) => taken.map(({ path }) => path)));
  const first = inputs.find(({ path }) => counting.has(path)) ?? inputs[0];
  const { settings, warnings } = mergedSettings(inputs, first, sums, flavours);
  const redundant = inputs.map(({ path }) => path).filter((path) => !counting.has(path));
  return {
    sums,
    redundant,
    settings,
    warnings: [...warnings, ...new Set(leftOut), ...overlapWarnings(sums)],
  };
}

/** `replaced` is what the output file holds, if it exists. `flavours` overrides the inputs'. */
export async function mergeFiles(
  sources: readonly Source[],
  replaced?: RunData,
  flavours?: number,
): Promise<Merged> {
  const byName = new Map(sources.map((source) => [source.name, source]));
  const inputs: Input[] = [];
  for (const source of byName.values()) inputs.push(await describe(source));
  const ordered = inputs.sort(compareInputs).map(({ path }) => byName.get(path)!);
  let planned: ReturnType<typeof plan>;
  try {
    planned = plan(inputs, flavours);
  } catch (error) {
    // No checksum has been verified yet, and an altered file would be the true cause.
    for (const source of ordered) await readSource(source);
    throw error;
  }
  const { sums, settings, redundant, warnings } = planned;
  const total = await addUp(ordered, sums, replaced && growingStreamOf(replaced));
  const { producers, tallies, estimates } = total;
  warnings.push(...total.warnings);
  const data = { settings, producers, tallies };
  const further = storeKindOf(settings).furtherEstimates?.(data) ?? [];
  const consistency = consistencyOf([...estimates, ...further]);
  if ((consistency.probability ?? 1) < UNLIKELY) {
    warnings.push('the files disagree by more than their errors allow: see χ²');
  }
  return { data, consistency, redundant, warnings };
}
