// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { randomInt } from 'node:crypto';
import { checkProblem, hasUnknownSwaps, problemLabel, type Problem } from '../engine/problem';
import { InputError } from '../values/errors';
import { someOf } from '../values/list';
import type { Chunks, RunData, Tally } from './data';
import type { Command } from './place';
import { resumedSettings } from './resume';
import type { FlatSettings, Settings } from './settings';
import { checkRunSize } from './size';
import { holdsStream, isPlain, ownStreamOf, streamKey, streamOf } from './streams';
import { describeSystem, placeOf, settingsFrom } from './systems';
import { byPartition, emptyTally, methodKey } from './tally';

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

/** Where the new samples of a problem go: to one of the `parts` that its partition has, or to a new tally. */
function destinationOf(
  wanted: Problem,
  parts: readonly Tally[],
  settings: Settings,
): { problem: Problem; tally?: Tally } {
  const alike = parts.filter((part) => methodKey(part) === methodKey({ problem: wanted }));
  const ownStream = streamKey(streamOf(settings));
  const own = alike.find(({ held }) => held.every((prefix) => streamKey(prefix) === ownStream));
  if (own) return { problem: own.problem, tally: own };
  // A file's α and area hold for all the samples of a partition.
  const model = (alike[0] ?? parts[0])?.problem ?? wanted;
  const area = model.place === 'plane' && { area: model.area };
  return { problem: { ...wanted, alphas: model.alphas, ...area } };
}

function resumed(
  given: FlatSettings,
  { data, file }: { data: RunData; file: string },
  command?: Command,
): RunData {
  const own = placeOf(data.settings).command;
  if (command && command !== own)
    throw new InputError(
      `${file} has ${describeSystem(data.settings)}: go on with the command ${own}, or write to another file`,
    );
  const settings = resumedSettings(given, data.settings, file);
  if (!isPlain(data)) settings.ownStream ??= ownStreamOf(data);
  const isStreamClosed = data.tallies.some(
    (tally) => hasUnknownSwaps(tally.problem) && holdsStream(tally, streamOf(settings)),
  );
  if (isStreamClosed) settings.ownStream = ownStreamOf(data);
  return { ...data, settings };
}

function newRun(given: FlatSettings, command?: Command): RunData {
  const settings = settingsFrom({ seed: randomInt(2 ** 47), ...given }, command);
  return { settings, producers: [], tallies: [] };
}

/** A list of samples that names more than the `given` part of a run is meant for all of it. */
function focusOf({ settings }: RunData, given: FlatSettings, chunks?: Chunks): Settings {
  const place = placeOf(settings);
  const focus = place.focusOf?.(settings, given) ?? settings;
  return chunks instanceof Map && chunks.size > place.problemsOf(focus).length ? settings : focus;
}

export function setUp(
  given: FlatSettings,
  { stored, command, chunks, isSaved = false }: Circumstances = {},
): Start {
  const data = stored ? resumed(given, stored, command) : newRun(given, command);
  const { settings, tallies } = data;
  const focus = focusOf(data, given, chunks);
  placeOf(settings).checkFocus?.(focus);
  const wanted = placeOf(settings).problemsOf(focus, tallies);
  checkSampleList(chunks, wanted.map(problemLabel));

  const parts = byPartition(tallies);
  const destinations = wanted.map((problem) =>
    destinationOf(problem, parts.get(problemLabel(problem)) ?? [], settings),
  );
  const added = destinations.filter(({ tally }) => !tally);
  for (const { problem } of added) checkProblem(problem);
  const problems = [...tallies, ...added].map(({ problem }) => problem);
  if (added.length > 0) checkRunSize(settings, problems, isSaved);

  const active = destinations.map(({ problem, tally }) => tally ?? emptyTally(problem));
  tallies.push(...active.filter((_, i) => !destinations[i].tally));
  if (settings.ownStream) for (const tally of active) tally.apart = true;
  return { data, active, focus };
}
