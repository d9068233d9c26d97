// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { createHash, randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { particleCount, partitionLabel, type Partition } from '../combinatorics/partitions';
import { checkProblem, type PathIntegral, type Problem } from '../engine/problem';
import { foldAlpha } from '../values/angles';
import { InputError } from '../values/errors';
import { someOf } from '../values/list';
import { couplingText, mixtureText } from '../values/species';
import {
  PILOT_STREAM,
  type Chunks,
  type Prefix,
  type RunData,
  type Settings,
  type Tally,
} from './data';
import { defaultAlphas } from './grid';
import { alphasToSample, sourceLabelOf, sourcesOf } from './integrals';
import { checkMixture } from './mixture';
import { emptyTally, isPlain, labelOf, roundedArea, streamKey } from './tally';

/** The paper's λ² / 2πA. */
const PAPER_DENSITY: Record<string, number> = {
  1111: 0.05,
  211: 0.03,
  111: 0.03,
  22: 0.01,
  31: 0.01,
};

/** The area under `box`: the paper's, or else 6 for each particle, which leaves almost no path out. */
export function defaultArea(partition: Partition): number {
  const paper = PAPER_DENSITY[partitionLabel(partition)];
  return paper ? 1 / (2 * Math.PI * paper) : 6 * particleCount(partition);
}

function withDefaults(given: Partial<Settings>): Settings {
  const settings: Settings = {
    order: given.partition ? null : 4,
    partition: null,
    integrand: 'connected',
    estimator: 'smooth',
    placement: 'tree',
    area: null,
    alpha: defaultAlphas(given.coupling),
    flavours: 1,
    seed: randomInt(2 ** 47),
    stream: 0,
    ...(given.coupling && { masses: given.coupling.map(() => 1) }),
    ...given,
  };
  if (settings.area !== null && settings.placement !== 'box')
    throw new InputError('area needs placement box');
  if (settings.integrand !== 'connected' && !settings.partition) {
    throw new InputError(`${settings.integrand} needs a partition, such as 2+1`);
  }
  return settings;
}

function agrees(name: keyof Settings, given: Settings, stored: Settings): boolean {
  if (name === 'flavours') return true;
  if (name === 'partition' && !isDeepStrictEqual(given.species, stored.species)) return false;
  if (name === 'area') return roundedArea(given) === roundedArea(stored);
  if (name === 'order')
    return stored.integrand === 'connected' && given.order! >= (stored.order ?? 0);
  if (name !== 'alpha') return isDeepStrictEqual(given[name], stored[name]);
  const sampled = new Set([0, ...stored.alpha.map(foldAlpha)]);
  return given.alpha.every((alpha) => sampled.has(foldAlpha(alpha)));
}

function settingText(name: keyof Settings, settings: Settings): string {
  const { partition, species, coupling } = settings;
  if (name === 'partition' && partition) return partitionLabel(partition, species, '+');
  return name === 'coupling' && coupling
    ? couplingText(coupling)
    : String(settings[name] ?? 'none');
}

/** A higher order or other flavours replace the file's. Nothing may put its samples out of use. */
function resumedSettings(given: Partial<Settings>, stored: Settings, file: string): Settings {
  const asked = { ...stored, ...(given.partition && { species: undefined }), ...given };
  for (const name of Object.keys(given) as (keyof Settings)[]) {
    if (agrees(name, asked, stored)) continue;
    const option = name === 'integrand' ? asked[name] : `${name} ${settingText(name, asked)}`;
    const held =
      name === 'coupling' || name === 'masses'
        ? mixtureText(stored)
        : `${name} ${settingText(name, stored)}`;
    throw new InputError(`${option} contradicts ${file}, which has ${held}`);
  }
  const { order, flavours = stored.flavours } = given;
  const resumed = { ...stored, flavours, ...(order && { order, partition: null }) };
  if (order) delete resumed.species;
  return resumed;
}

/**
 * The parts of a merged file may go on with their own streams, so it takes another. That one lies in
 * the upper half, far from a job array's, and follows from what the file holds.
 */
function ownStreamOf({ settings, tallies }: RunData): number {
  const streams = new Set(tallies.flatMap(({ held }) => held.map(streamKey)));
  const hash = createHash('sha256')
    .update(JSON.stringify(tallies.map(({ held }) => held)))
    .digest();
  for (let draw = hash.readUInt32LE(); ; draw++) {
    const stream = 2 ** 31 + (draw % (PILOT_STREAM - 2 ** 31));
    if (!streams.has(streamKey({ ...settings, stream }))) return stream;
  }
}

/** The stream that a run adds to. */
export function streamOf({ seed, stream, ownStream }: Settings): Omit<Prefix, 'chunks'> {
  return { seed, stream: ownStream ?? stream };
}

export function sampledLabels(settings: Settings): string[] {
  return sourcesOf(settings).map((source) => sourceLabelOf(source));
}

function problemOf(settings: Settings, source: PathIntegral): Problem {
  const { integrand, estimator, placement, area, alpha } = settings;
  const problem: Problem = {
    ...source,
    integrand,
    estimator,
    placement,
    area: placement === 'box' ? (area ?? defaultArea(source.partition)) : null,
    alphas: alphasToSample(settings, source, alpha),
  };
  checkProblem(problem);
  return problem;
}

export function checkSampleList(chunks: Chunks | undefined, active: readonly Tally[]): void {
  const labels = active.map(labelOf);
  if (!(chunks instanceof Map)) return;
  const extra = [...chunks.keys()].find((label) => !labels.includes(label));
  const missing = labels.filter((label) => !chunks.has(label));
  if (extra)
    throw new InputError(
      `samples names ${extra}, but this run samples ${someOf(labels) || 'nothing'}`,
    );
  if (missing.length > 0)
    throw new InputError(`samples must name every sampled partition, and lacks ${someOf(missing)}`);
}

/** `active` are the tallies that this run adds to. A merged file may hold others. */
export function setUp(
  given: Partial<Settings>,
  stored?: { data: RunData; file: string },
): { data: RunData; active: Tally[] } {
  const data = stored?.data ?? { settings: withDefaults(given), producers: [], tallies: [] };
  if (stored) {
    const ownStream = data.settings.ownStream ?? (isPlain(data) ? undefined : ownStreamOf(data));
    data.settings = {
      ...resumedSettings(given, data.settings, stored.file),
      ...(ownStream && { ownStream }),
    };
  }
  checkMixture(data.settings);
  const { estimator, ownStream } = data.settings;
  const own = streamKey(streamOf(data.settings));
  const active = sourcesOf(data.settings).map((source) => {
    const parts = data.tallies.filter((tally) => labelOf(tally) === sourceLabelOf(source));
    const like = parts.find(({ problem }) => problem.estimator === estimator) ?? parts[0];
    const problem = like ? { ...like.problem, estimator } : problemOf(data.settings, source);
    const tally =
      parts.find(
        (part) =>
          part.problem.estimator === estimator &&
          part.held.every((prefix) => streamKey(prefix) === own),
      ) ?? data.tallies[data.tallies.push(emptyTally(problem)) - 1];
    if (ownStream) tally.apart = true;
    return tally;
  });
  return { data, active };
}
