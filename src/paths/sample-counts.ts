// The option `samples`: one number for all partitions, or one for each label.
import { partitionLabel } from '../combinatorics/partitions';
import { CHUNK_SAMPLES } from '../engine/bins';
import { MAX_PARTICLES } from '../engine/problem';
import { refuse } from '../values/errors';
import { exactText } from '../values/number';
import { isList, parseInteger, parsePositive } from '../values/parse';
import { parseCycles } from '../values/species';
import type { Chunks } from './tally';

const MAX_SAMPLES = 1e15;

type Samples = number | Record<string, number>;

/** A partition, and in a trap its temperature after an @. */
function parseLabel(label: unknown): string {
  const [cycles, temperature] = String(label).split('@');
  const { partition, species } = parseCycles(cycles, 2, MAX_PARTICLES);
  const at =
    temperature === undefined
      ? ''
      : `@${exactText(parsePositive('a temperature in samples', temperature))}`;
  return partitionLabel(partition, species) + at;
}

export function parseChunks(value: unknown): Chunks {
  const chunksOf = (samples: unknown, least: number): number =>
    Math.ceil(parseInteger('samples', samples, least, MAX_SAMPLES) / CHUNK_SAMPLES);
  let entries: unknown[][];
  if (typeof value === 'string' && value.includes('='))
    entries = value
      .trim()
      .replace(/[,;]$/, '')
      .replace(/\s*=\s*/g, '=')
      .split(/[,;\s]+(?=[^,;\s=]+=)/)
      .map((entry) => entry.split('='));
  else if (typeof value === 'object' && value !== null && !isList(value))
    entries = Object.entries(value);
  else return chunksOf(value, 1);
  if (entries.some((entry) => entry.length !== 2))
    refuse('samples', 'a number or a list such as 211=4e6,31=9e6', value);
  const chunks = new Map(
    entries.map(([label, samples]) => [parseLabel(label), chunksOf(samples, 0)]),
  );
  if (chunks.size < entries.length)
    refuse('samples', 'a list that names each partition once', value);
  return chunks;
}

export function samplesIn(chunks: Chunks): Samples {
  if (typeof chunks === 'number') return chunks * CHUNK_SAMPLES;
  return Object.fromEntries(Array.from(chunks, ([label, count]) => [label, count * CHUNK_SAMPLES]));
}

export function samplesText(samples: Samples): string {
  if (typeof samples === 'number') return String(samples);
  return Object.entries(samples)
    .map(([label, count]) => `${label}=${count}`)
    .join();
}
