// Adds up what a merge has planned, and holds the bins of one input at a time.
import { isDeepStrictEqual } from 'node:util';
import type { InputEstimate } from '../../analysis/consistency';
import { addProducer, type Producer } from '../../runs/provenance';
import type { MergeInput } from '../../runs/run';
import { InputError } from '../../values/errors';
import { groupedBy, leastBy } from '../../values/list';
import { inTurns } from '../../values/steps';
import { binBytesOf, packed } from '../packing';
import type { PathRun } from '../rules';
import { byStream, holdsStream, longestPrefixes, type Prefix } from '../streams';
import { addableSets, narrowed } from '../sums';
import {
  byPartition,
  byVariant,
  emptyTally,
  labelOf,
  methodKey,
  sharedAlphas,
  type Tally,
} from '../tally';
import { liesWithin } from './cover';
import { comparedEstimate } from './estimates';
import type { Part, Sum } from './types';

/** The tallies that have been read are added up whenever so many bytes of them wait. */
const WAITING_BYTES = 16e6;

/** Values at different α move together, so χ² compares one group of α for each partition and variant. */
interface Comparison {
  alphas: readonly number[];
  estimates: InputEstimate[];
}

function comparisonsOf(sums: readonly Sum[]): Map<Part, Comparison> {
  const comparisons = new Map<Part, Comparison>();
  for (const variant of [...byPartition(sums).values()].flatMap(byVariant)) {
    const compared = addableSets(variant).map((set) => leastBy(set, ({ taken }) => -taken.length));
    const comparison = { alphas: sharedAlphas(compared), estimates: [] };
    for (const part of compared.flatMap(({ taken }) => taken)) comparisons.set(part, comparison);
  }
  return comparisons;
}

/** For each part that counts, its problem with the α at which it counts. */
function takenProblemsOf(sums: readonly Sum[]): Map<Part, Tally['problem']> {
  const problems = new Map<Part, Tally['problem']>();
  for (const { problem, taken } of sums) {
    for (const part of taken) {
      const alphas = [...(problems.get(part)?.alphas ?? []), ...problem.alphas];
      problems.set(part, { ...problem, alphas: alphas.sort((a, b) => a - b) });
    }
  }
  return problems;
}

/** A live run may have saved since the plan was made. More chunks of the same streams do no harm. */
function plannedTally(data: PathRun, part: Part): Tally {
  const planned = longestPrefixes([part]).size;
  const tally = data.tallies.find((candidate) => {
    if (!isDeepStrictEqual(candidate.problem, part.problem)) return false;
    const streams = longestPrefixes([candidate]);
    return streams.size === planned && liesWithin(part.held, streams);
  });
  if (!tally) throw new InputError(`${part.path} changed during the merge: try again`);
  return tally;
}

/** In the order of the `sums`. A sum with no samples has an empty tally. */
function inPlannedOrder(sums: readonly Sum[], tallies: readonly Tally[]): Tally[] {
  const keyOf = (part: Pick<Tally, 'problem'>): string => `${labelOf(part)} ${methodKey(part)}`;
  const found = groupedBy(tallies, keyOf);
  return addableSets(sums).flatMap(
    ([sum]) => found.get(keyOf(sum))?.sort(byStream) ?? [emptyTally(sum.problem)],
  );
}

interface Total {
  producers: Producer[];
  tallies: Tally[];
  /** Each group holds the inputs' estimates of one number. */
  estimates: InputEstimate[][];
}

/** The `ending` stream is that of the file which the output replaces, so no run will extend it. */
export async function addUp(
  sources: readonly MergeInput<PathRun>[],
  sums: readonly Sum[],
  ending?: Omit<Prefix, 'chunks'>,
): Promise<Total> {
  const comparisons = comparisonsOf(sums);
  const problems = takenProblemsOf(sums);
  const partsByPath = groupedBy(problems.keys(), ({ path }) => path);
  const producers: Producer[] = [];
  let tallies: Tally[] = [];
  let waiting: Tally[] = [];
  for (const source of sources) {
    const data = await source.read();
    const hasHistograms = data.settings.method.hasHistograms(data.settings);
    for (const part of partsByPath.get(source.name) ?? []) {
      const tally = plannedTally(data, part);
      const problem = problems.get(part)!;
      const { bins } = narrowed(tally, problem.alphas);
      const held = tally.held.filter(({ chunks }) => chunks > 0);
      const isApart = tally.apart || (ending && holdsStream(tally, ending));
      waiting.push({
        problem,
        held,
        bins,
        cpuSeconds: tally.cpuSeconds,
        ...(isApart && { apart: true }),
      });

      const comparison = comparisons.get(part);
      comparison?.estimates.push(comparedEstimate(tally, comparison.alphas, hasHistograms));
      for (const producer of data.producers) addProducer(producers, producer);
    }
    if (binBytesOf(waiting) > WAITING_BYTES || source === sources.at(-1)) {
      tallies = await inTurns(packed([...tallies, ...waiting]));
      waiting = [];
    }
  }
  return {
    producers,
    tallies: inPlannedOrder(sums, tallies),
    estimates: [...new Set(comparisons.values())].map(({ estimates }) => estimates),
  };
}
