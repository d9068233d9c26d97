import type { AnyResult } from '../../methods/table';
import type { Provenance } from '../../runs/provenance';
import type { Settings } from '../../runs/run';
import { someOf, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { commandOf, hasNoSamples } from './command';

/** A longer command would bury the result. */
const LONGEST_COMMAND = 1000;

function repetitionOf(
  { options, streams, cpuSeconds }: Provenance<AnyResult['options']>,
  settings: Settings,
): string[] {
  if (streams > 1) return [`Merged from ${streams} random streams`];
  if (hasNoSamples(options)) return ['There is nothing to repeat'];
  const counts = [...new Set(Object.values(options.samples))];
  const exact = commandOf(
    counts.length === 1 ? { ...options, samples: counts[0] } : options,
    settings,
  );
  if (exact.length <= LONGEST_COMMAND) return [`To repeat: ${exact}`];
  const time = `${Math.ceil(cpuSeconds)}s`;
  const rough = commandOf({ ...options, samples: undefined, time, threads: 1 }, settings);
  return [
    ...(rough.length <= LONGEST_COMMAND ? [`To repeat within the errors: ${rough}`] : []),
    'To repeat every digit, use the options that --format json prints',
  ];
}

export function summaryOf(result: Provenance<AnyResult['options']>, settings: Settings): string[] {
  const { options, samples, cpuSeconds, engine, target, seed, version } = result;
  const placement = 'placement' in options ? `${options.placement} placement, ` : '';
  return [
    `anyon-virial ${version}, ${engine} engine (${target}), ${options.estimator} estimator, ${placement}seed ${seed}`,
    `${sumOf(Object.values(samples)).toLocaleString('en-US')} samples in ${cpuSeconds.toFixed(1)} CPU seconds`,
    ...repetitionOf(result, settings),
  ];
}

export function interpolationNotes(result: AnyResult): string[] {
  const interpolated = 'interpolated' in result && result.interpolated;
  if (!interpolated) return [];
  return [`Interpolated at α = ${someOf(interpolated.map(fractionText))}: the errors include that`];
}
