import type { Provenance } from '../../analysis/provenance';
import type { AnyResult } from '../../analysis/systems';
import { someOf, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { commandOf, hasNoSamples } from './command';

function repetitionOf({ options, streams }: Provenance<AnyResult['options']>): string {
  if (streams > 1) return `Merged from ${streams} random streams`;
  return hasNoSamples(options) ? 'There is nothing to repeat' : `To repeat: ${commandOf(options)}`;
}

export function summaryOf(result: Provenance<AnyResult['options']>): string[] {
  const { options, samples, cpuSeconds, engine, target, seed, version } = result;
  const placement = 'placement' in options ? `${options.placement} placement, ` : '';
  return [
    `anyon-virial ${version}, ${engine} engine (${target}), ${options.estimator} estimator, ${placement}seed ${seed}`,
    `${sumOf(Object.values(samples)).toLocaleString('en-US')} samples in ${cpuSeconds.toFixed(1)} CPU seconds`,
    repetitionOf(result),
  ];
}

export function interpolationNotes(result: AnyResult): string[] {
  const interpolated = 'interpolated' in result && result.interpolated;
  if (!interpolated) return [];
  return [`Interpolated at α = ${someOf(interpolated.map(fractionText))}: the errors include that`];
}
