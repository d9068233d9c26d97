// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { SampledAlphas } from '../engine/alphas';
import { problemLabel, type Problem } from '../engine/problem';
import type { SharedRequest } from '../runs/options';
import type { Circumstances } from '../runs/run';
import { withAlpha } from '../runs/statistics/table';
import { InputError } from '../values/errors';
import { someOf } from '../values/list';
import { fractionText } from '../values/number';
import type { Chunks, Tally } from './data';
import { checkGrowth, checkResumable } from './limits';
import { resumedSettings } from './resume';
import type { PathMethod, PathRequest, PathRun, PathSettings } from './rules';
import { settingsFrom } from './settings';
import { freshStreamOf, growingStreamOf, holdsStream, isPlain } from './streams';
import { byPartition, emptyTally, labelOf, totalSamples } from './tally';

export interface Setup {
  data: PathRun;
  /** The tallies that this run adds to. A merged file may hold others. */
  active: Tally[];
  /** The settings of the part that this run works on. */
  focus: PathSettings;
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

/** Under sampledAlpha, the run samples more α than it shows. */
function checkShownAlphas({ angles, sampledAngles }: PathRequest, settings: PathSettings): void {
  if (!sampledAngles) return;
  const [shown = [], sampled = []] = [angles, sampledAngles].map(
    (given) => withAlpha<SharedRequest>({ angles: given }, settings).alpha,
  );
  const covered = SampledAlphas.covering(settings.system.statistics, sampled);
  const missing = shown.find((alpha) => !covered.gives(alpha));
  if (missing !== undefined)
    throw new InputError(`alpha ${fractionText(missing)} is not among sampledAlpha: add it there`);
}

/** The part of a resumed run that the `given` options name. */
function focusOf(
  data: PathRun,
  stored: PathRun,
  given: PathRequest,
  chunks?: Chunks,
): PathSettings {
  const { settings } = data;
  const { method } = settings;
  const named = withAlpha(given, settings);
  // A single run goes on with all its α, so that it can still be repeated.
  const isSingleRun = isPlain(stored) && isDeepStrictEqual(settings.alpha, stored.settings.alpha);
  if (isSingleRun) named.alpha = undefined;
  const focus = method.focusOf?.(settings, named) ?? settings;
  // A list of samples that names more than this part is meant for the whole run.
  return chunks instanceof Map && chunks.size > method.problemsOf(focus).length ? settings : focus;
}

/**
 * For each problem, the tally that takes the next chunks of the run's stream, or undefined if it needs
 * a new one. The whole list is undefined if some samples of that stream cannot be extended.
 */
function talliesToExtend(
  data: PathRun,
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
function changeStream(data: PathRun): void {
  const old = growingStreamOf(data);
  data.tallies = data.tallies.map((tally) =>
    old && holdsStream(tally, old) ? { ...tally, apart: true } : tally,
  );
  data.settings.ownStream = freshStreamOf(data);
}

export function setUp(
  method: PathMethod,
  request: PathRequest,
  { stored, isSaved = false }: Circumstances<PathRun> = {},
): Setup {
  const { chunks, sampledAngles, ...others } = request;
  const given = { ...others, angles: sampledAngles ?? others.angles };
  const data: PathRun = stored
    ? { ...stored.run, settings: resumedSettings(given, stored.run.settings, stored.file) }
    : {
        settings: settingsFrom(method, { seed: randomInt(2 ** 47), ...given }),
        producers: [],
        tallies: [],
      };
  checkShownAlphas(request, data.settings);
  const focus = stored ? focusOf(data, stored.run, given, chunks) : data.settings;
  method.checkFocus?.(focus);
  data.settings = method.holding?.(data.settings, focus) ?? data.settings;
  const wanted = method.problemsOf(focus, data.tallies);
  const labels = wanted.map(problemLabel);
  checkSampleList(chunks, labels);

  const hasNewAlpha = stored && !isDeepStrictEqual(data.settings.alpha, stored.run.settings.alpha);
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
