// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { problemLabel, type Problem } from '../engine/problem';
import { InputError } from '../values/errors';
import { someOf } from '../values/list';
import type { Chunks, RunData, Tally } from './data';
import { checkGrowth, checkResumable } from './limits';
import type { Command } from './place';
import { resumedSettings } from './resume';
import type { FlatSettings, Settings } from './settings';
import { withAlpha } from './statistics/table';
import { freshStreamOf, growingStreamOf, holdsStream, isPlain } from './streams';
import { describeSystem, placeOf, settingsFrom } from './systems';
import { byPartition, emptyTally, labelOf, totalSamples } from './tally';

/** What a run is given beside its settings. */
export interface Circumstances {
  /** The run file's content, if it exists. */
  stored?: { data: RunData; file: string };
  command?: Command;
  chunks?: Chunks;
  /** Whether the run must fit in a file. */
  isSaved?: boolean;
}

export interface Start {
  data: RunData;
  /** The tallies that this run adds to. A merged file may hold others. */
  active: Tally[];
  /** The settings of the part that this run works on. */
  focus: Settings;
}

function checkSampleList(chunks: Chunks | undefined, labels: readonly string[]): void {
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

function resumed(
  given: FlatSettings,
  { data, file }: { data: RunData; file: string },
  command?: Command,
): RunData {
  const expected = placeOf(data.settings).command;
  if (command && command !== expected)
    throw new InputError(
      `${file} has ${describeSystem(data.settings)}: go on with the command ${expected}, or write to another file`,
    );
  return { ...data, settings: resumedSettings(given, data.settings, file) };
}

function newRun(given: FlatSettings, command?: Command): RunData {
  const settings = settingsFrom({ seed: randomInt(2 ** 47), ...given }, command);
  return { settings, producers: [], tallies: [] };
}

/** The part of a resumed run that the `given` options name. */
function focusOf(data: RunData, stored: RunData, given: FlatSettings, chunks?: Chunks): Settings {
  const { settings } = data;
  const place = placeOf(settings);
  const named = withAlpha(given, settings.system);
  // A single run goes on with all its α, so that it can still be repeated.
  const isSingleRun = isPlain(stored) && isDeepStrictEqual(settings.alpha, stored.settings.alpha);
  if (isSingleRun) named.alpha = undefined;
  const focus = place.focusOf?.(settings, named) ?? settings;
  // A list of samples that names more than this part is meant for the whole run.
  return chunks instanceof Map && chunks.size > place.problemsOf(focus).length ? settings : focus;
}

/**
 * For each problem, the tally that takes the next chunks of the run's stream, or undefined if it needs
 * a new one. The whole list is undefined if some samples of that stream cannot be extended.
 */
function talliesToExtend(
  data: RunData,
  problems: readonly Problem[],
): (Tally | undefined)[] | undefined {
  const stream = growingStreamOf(data);
  if (!stream) return undefined;
  const parts = byPartition(data.tallies);
  const found: (Tally | undefined)[] = [];
  for (const problem of problems) {
    const alike = (parts.get(problemLabel(problem)) ?? []).filter(
      (tally) => tally.problem.estimator === problem.estimator,
    );
    const holders = alike.filter((tally) => holdsStream(tally, stream));
    const canGrow = (tally: Tally): boolean =>
      tally.held.length === 1 &&
      !tally.held[0].firstBin &&
      isDeepStrictEqual(tally.problem, problem);
    if (!holders.every(canGrow)) return undefined;
    found.push(holders[0]);
  }
  return found;
}

/** The run goes on with a fresh stream, so the one that it had will not grow again. */
function changeStream(data: RunData): void {
  const old = growingStreamOf(data);
  data.tallies = data.tallies.map((tally) =>
    old && holdsStream(tally, old) ? { ...tally, apart: true } : tally,
  );
  data.settings.ownStream = freshStreamOf(data);
}

export function setUp(
  given: FlatSettings,
  { stored, command, chunks, isSaved = false }: Circumstances = {},
): Start {
  const data = stored ? resumed(given, stored, command) : newRun(given, command);
  const place = placeOf(data.settings);
  const focus = stored ? focusOf(data, stored.data, given, chunks) : data.settings;
  place.checkFocus?.(focus);
  data.settings = place.holding?.(data.settings, focus) ?? data.settings;
  const wanted = place.problemsOf(focus, data.tallies);
  const labels = wanted.map(problemLabel);
  checkSampleList(chunks, labels);

  const hasNewAlpha = stored && !isDeepStrictEqual(data.settings.alpha, stored.data.settings.alpha);
  const endsSingleRun = hasNewAlpha && totalSamples(data.tallies) > 0;
  const extended = endsSingleRun ? undefined : talliesToExtend(data, wanted);
  if (!extended) changeStream(data);
  const isNeedless = (tally: Tally): boolean =>
    tally.held.length === 0 && labels.includes(labelOf(tally));
  data.tallies = data.tallies.filter((tally) => !isNeedless(tally));
  const added = wanted.filter((_, i) => !extended?.[i]);
  if (added.length > 0) checkGrowth(data, added, isSaved);

  const active = wanted.map((problem, i) => extended?.[i] ?? emptyTally(problem));
  data.tallies.push(...active.filter((_, i) => !extended?.[i]));
  if (stored && added.length > 0) checkResumable(data);
  return { data, active, focus };
}
