// Reads the files twice, first to plan and then to add, and holds the bins of one at a time.
import { isDeepStrictEqual } from 'node:util';
import type { Producer, RunData, Tally } from '../../samples/data';
import { byPartition, emptyTally } from '../../samples/tally';
import { InputError } from '../../values/errors';
import { checkDescription, talliesOf } from '../decode';
import { readDocument } from '../document';
import { readRunFile } from '../file';
import { addTally, comparedReading } from './add';
import { consistencyOf, type Consistency, type Reading } from './consistency';
import { liesWithin, longestPrefixes } from './cover';
import { compareInputs, planSums, type Input, type Part, type Sum } from './plan';
import { mergedSettings } from './settings';

export interface Merged {
  data: RunData;
  consistency: Consistency;
  /** The files that add nothing to the others. */
  redundant: string[];
  warnings: string[];
}

const UNLIKELY = 1e-3;

async function describe(path: string): Promise<Input> {
  const document = await readDocument(path);
  const { checksum, settings } = document;
  checkDescription(path, document);
  return {
    path,
    checksum,
    settings,
    tallies: talliesOf(document).map(({ problem, held }) => ({ problem, held })),
  };
}

function plan(inputs: readonly Input[]) {
  const sums = planSums(inputs);
  const counts = ({ path }: Input): boolean => sums.some((sum) => sum.taken.has(path));
  return {
    sums,
    redundant: inputs.filter((input) => !counts(input)).map(({ path }) => path),
    ...mergedSettings(inputs, inputs.find(counts) ?? inputs[0], sums),
  };
}

/** A live run may have saved since the plan was made. More chunks of the same streams do no harm. */
function plannedTally(data: RunData, part: Part): Tally {
  const tally = data.tallies.find(({ problem }) => isDeepStrictEqual(problem, part.problem));
  const streams = longestPrefixes(tally ? [tally] : []);
  if (!tally || !liesWithin(part.held, streams) || streams.size !== longestPrefixes([part]).size) {
    throw new InputError(`${part.path} changed during the merge: try again`);
  }
  return tally;
}

async function addUp(inputs: readonly Input[], sums: Sum[]) {
  const partitions = Array.from(byPartition(sums).values(), (own) => ({
    totals: own.map(({ problem, taken }) => ({ taken, total: emptyTally(problem) })),
    alphas: own[0].problem.alphas.filter((alpha) =>
      own.every((sum) => sum.problem.alphas.includes(alpha)),
    ),
    readings: [] as Reading[],
  }));
  const producers = new Map<string, Producer>();
  for (const { path } of inputs) {
    const data = await readRunFile(path);
    for (const { totals, alphas, readings } of partitions) {
      for (const { taken, total } of totals.filter(({ taken }) => taken.has(path))) {
        const tally = plannedTally(data, taken.get(path)!);
        addTally(total, tally);
        readings.push(comparedReading(tally, alphas));
        for (const producer of data.producers) producers.set(JSON.stringify(producer), producer);
      }
    }
  }
  return {
    producers: [...producers.values()],
    tallies: partitions.flatMap(({ totals }) => totals.map(({ total }) => total)),
    consistency: consistencyOf(partitions.map(({ readings }) => readings)),
  };
}

export async function mergeFiles(paths: readonly string[]): Promise<Merged> {
  const inputs: Input[] = [];
  for (const path of new Set(paths)) inputs.push(await describe(path));
  inputs.sort(compareInputs);
  let planned: ReturnType<typeof plan>;
  try {
    planned = plan(inputs);
  } catch (error) {
    // No checksum has been verified yet, and an altered file would be the true cause.
    for (const { path } of inputs) await readRunFile(path);
    throw error;
  }
  const { sums, settings, redundant, warnings } = planned;
  const { producers, tallies, consistency } = await addUp(inputs, sums);
  if ((consistency.probability ?? 1) < UNLIKELY) {
    warnings.push('the files disagree by more than their errors allow: see χ²');
  }
  return { data: { settings, producers, tallies }, consistency, redundant, warnings };
}
