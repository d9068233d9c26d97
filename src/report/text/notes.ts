import type { Provenance } from '../../analysis/provenance';
import type { Result } from '../../analysis/result';
import { someOf, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { commandOf, hasNoSamples } from './command';

function repetitionOf({ options, streams }: Provenance): string {
  if (streams > 1) return `Merged from ${streams} random streams`;
  return hasNoSamples(options) ? 'There is nothing to repeat' : `To repeat: ${commandOf(options)}`;
}

export function summaryOf(result: Provenance): string[] {
  const { options, samples, cpuSeconds, engine, target, seed, version } = result;
  return [
    `anyon-virial ${version}, ${engine} engine (${target}), ${options.estimator} estimator, ${options.placement} placement, seed ${seed}`,
    `${sumOf(Object.values(samples)).toLocaleString('en-US')} samples in ${cpuSeconds.toFixed(1)} CPU seconds`,
    repetitionOf(result),
  ];
}

export function interpolationNotes({ interpolated }: Result): string[] {
  if (!interpolated) return [];
  return [`Interpolated at α = ${someOf(interpolated.map(fractionText))}: the errors include that`];
}
