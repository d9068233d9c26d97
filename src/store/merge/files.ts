// Reads the files twice, first to plan and then to add, and holds the bins of one at a time.
import { isDeepStrictEqual } from 'node:util';
import { CHUNK_SAMPLES } from '../../engine/bins';
import { hasUnknownSwaps } from '../../engine/problem';
import type { Producer, RunData, Tally } from '../../runs/data';
import { byStream, isPlain, streamKey } from '../../runs/streams';
import { placeOf } from '../../runs/systems';
import { byPartition, byVariant, emptyTally, sharedAlphas } from '../../runs/tally';
import { InputError } from '../../values/errors';
import { someOf } from '../../values/list';
import { descriptionOf } from '../decode';
import { documentOf, readSource, type Source } from '../file';
import { storeKindOf } from '../places/table';
import { addTally, comparedEstimate } from './add';
import { consistencyOf, type Consistency, type InputEstimate } from './consistency';
import { liesWithin, longestPrefixes } from './cover';
import { compareInputs, planSums } from './plan';
import { mergedSettings } from './settings';
import type { Input, Part, Sum } from './types';

export interface Merged {
  data: RunData;
  consistency: Consistency;
  /** The files that add nothing to the others. */
  redundant: string[];
  warnings: string[];
}

const UNLIKELY = 1e-3;
const IMPOSSIBLE = 1e-6;

/** Up to this size the output keeps each input's tallies, so that it can be taken apart again. */
const SEPARATE_BYTES = 3e6;

async function describe(source: Source): Promise<Input> {
  const { name: path, data } = source;
  if (data) return { path, checksum: '', ...data };
  const document = await documentOf(source);
  return { path, checksum: document.checksum, ...descriptionOf(path, document) };
}

function overlapWarnings(sums: readonly Sum[]): string[] {
  const lossy = sums.filter(({ lostChunks }) => lostChunks > 0);
  if (lossy.length === 0) return [];
  const samples = CHUNK_SAMPLES * lossy.reduce((sum, { lostChunks }) => sum + lostChunks, 0);
  const pooled = lossy.flatMap(({ offered }) => offered.filter(({ held }) => held.length > 1));
  const paths = [...new Set(pooled.map(({ path }) => path))];
  return [
    `${samples} samples are left out, as the sums in ${someOf(paths)} overlap other inputs and ` +
      'cannot be taken apart: add the files that went into them, if you still have those',
  ];
}

/** Where the samples disagree beyond doubt, those whose swaps are lost are the cause. */
function refuseSpoiled(sums: readonly Sum[]): void {
  const parts = sums.flatMap(({ taken }) => taken);
  const suspects = new Set(
    parts.filter(({ problem }) => hasUnknownSwaps(problem)).map(({ path }) => path),
  );
  if (suspects.size === 0) return;
  const subject = `${suspects.size > 1 ? 'at least one of ' : ''}${someOf([...suspects])}`;
  throw new InputError(
    `cannot merge, as the files contradict each other: release 0.3.0 spoiled ${subject} by merging ` +
      'files of different alpha. Give the original files instead',
  );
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
    warnings: [...warnings, ...leftOut, ...overlapWarnings(sums)],
  };
}

/** A live run may have saved since the plan was made. More chunks of the same streams do no harm. */
function plannedTally(data: RunData, part: Part): Tally {
  const planned = longestPrefixes([part]).size;
  const tally = data.tallies.find((candidate) => {
    if (!isDeepStrictEqual(candidate.problem, part.problem)) return false;
    const streams = longestPrefixes([candidate]);
    return streams.size === planned && liesWithin(part.held, streams);
  });
  if (!tally) throw new InputError(`${part.path} changed during the merge: try again`);
  return tally;
}

async function addUp(sources: readonly Source[], sums: Sum[], replaced: RunData | undefined) {
  const partitions = [...byPartition(sums).values()].flatMap(byVariant).map((own) => ({
    totals: own.map((sum) => ({ ...sum, pool: emptyTally(sum.problem), separate: [] as Tally[] })),
    alphas: sharedAlphas(own),
    estimates: [] as InputEstimate[],
  }));
  const totals = partitions.flatMap((partition) => partition.totals);
  const bytes = totals.reduce(
    (sum, { taken, pool }) => sum + taken.length * pool.bins.byteLength,
    0,
  );
  // The stream of a plain file that the output replaces loses its home.
  const homeless = replaced && isPlain(replaced) ? streamKey(replaced.settings) : undefined;

  const producers = new Map<string, Producer>();
  for (const source of sources) {
    const data = await readSource(source);
    for (const { totals, alphas, estimates } of partitions) {
      for (const { problem, taken, offered, pool, separate } of totals) {
        for (const part of taken.filter((candidate) => candidate.path === source.name)) {
          const tally = plannedTally(data, part);
          const stream = tally.held.length === 1 && streamKey(tally.held[0]);
          const apart =
            stream === homeless ||
            offered.some(
              (other) => other.apart && other.held.some((prefix) => streamKey(prefix) === stream),
            );
          if (apart || bytes <= SEPARATE_BYTES) {
            separate.push({ ...emptyTally(problem), ...(apart && { apart }) });
            addTally(separate.at(-1)!, tally);
          } else {
            addTally(pool, tally);
          }
          estimates.push(
            comparedEstimate(tally, alphas, placeOf(data.settings).hasHistograms(data.settings)),
          );
          for (const producer of data.producers) producers.set(JSON.stringify(producer), producer);
        }
      }
    }
  }
  return {
    producers: [...producers.values()],
    tallies: totals.flatMap(({ pool, separate }) => [
      ...(pool.held.length > 0 || separate.length === 0 ? [pool] : []),
      ...separate.sort(byStream),
    ]),
    estimates: partitions.map(({ estimates }) => estimates),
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
  const { producers, tallies, estimates } = await addUp(ordered, sums, replaced);
  const data = { settings, producers, tallies };
  const further = storeKindOf(settings).furtherEstimates?.(data) ?? [];
  const consistency = consistencyOf([...estimates, ...further]);
  if ((consistency.probability ?? 1) < IMPOSSIBLE) refuseSpoiled(sums);
  if ((consistency.probability ?? 1) < UNLIKELY) {
    warnings.push('the files disagree by more than their errors allow: see χ²');
  }
  return { data, consistency, redundant, warnings };
}
