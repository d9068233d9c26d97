// The samples behind a result, and the options that repeat it.
import { coveringAlphas } from '../engine/alphas';
import { MAX_SAMPLED_ALPHAS, problemLabel } from '../engine/problem';
import { buildsOf, engineToRepeat, type Provenance } from '../runs/provenance';
import { streamKey } from '../runs/streams';
import { writeOptions } from '../values/options';
import type { PathRun } from './rules';
import { chunksHeldFor, flattened } from './settings';
import { byPartition, cpuSecondsOf, samplesByPartition } from './tally';

/** The options that repeat a run. They have the α and flavours that are `shown`, where those are not the run's own. */
export function optionsOf<Options>(
  { settings, tallies, producers }: PathRun,
  shown: { alpha?: number[]; flavours?: number } = {},
): Options {
  const { alpha = settings.alpha } = shown;
  const parts = byPartition(tallies);
  const chunks = settings.method.problemsOf(settings, tallies).map((problem): [string, number] => {
    const label = problemLabel(problem);
    return [label, chunksHeldFor(settings, problem, parts.get(label) ?? [])];
  });
  // A `count` file shows any α, but a run sums only so many.
  const isTooMany = coveringAlphas(settings.system, alpha).length > MAX_SAMPLED_ALPHAS;
  const request = {
    ...flattened(settings),
    ...shown,
    alpha: isTooMany ? settings.alpha : alpha,
    engine: engineToRepeat(producers),
    chunks: new Map(chunks),
  };
  return writeOptions(request, settings.method.options) as Options;
}

/** Samples of one stream count as two streams if no single run with these settings has them all. */
export function streamCountOf({ settings, tallies }: PathRun): number {
  const streams = new Set(
    tallies.flatMap(({ problem, held }) =>
      held.map((prefix) => `${problem.estimator} ${streamKey(prefix)}`),
    ),
  );
  return streams.size === 1 && !settings.method.couldBeOneRun(settings, tallies) ? 2 : streams.size;
}

export function provenanceOf<Options>(
  data: PathRun,
  shown?: { alpha?: number[]; flavours?: number },
): Provenance<Options> {
  const { settings, tallies, producers } = data;
  return {
    samples: samplesByPartition(tallies),
    cpuSeconds: cpuSecondsOf(tallies),
    options: optionsOf<Options>(data, shown),
    seed: settings.seed,
    ...buildsOf(producers),
    streams: streamCountOf(data),
  };
}
