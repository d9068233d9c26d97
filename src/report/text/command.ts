// The command that repeats a run.
import { isDeepStrictEqual } from 'node:util';
import type { RepeatOptions } from '../../analysis/provenance';
import { defaultAlphas } from '../../samples/grid';
import { fractionText } from '../../values/number';
import { shellWords } from '../../values/shell';
import { couplingText, massesText } from '../../values/species';

/** Such a run ended before its first chunk. */
export function hasNoSamples({ samples }: RepeatOptions): boolean {
  const counts = Object.values(samples);
  return counts.length > 0 && counts.every((count) => count === 0);
}

export function commandOf(options: RepeatOptions): string {
  const defaults: Record<string, unknown> = {
    estimator: 'smooth',
    placement: 'tree',
    alpha: defaultAlphas(options.coupling),
    samples: {},
  };
  const texts: Record<string, string> = {
    alpha: options.alpha.map(fractionText).join(','),
    coupling: shellWords([couplingText(options.coupling ?? [])]),
    masses: massesText(options.masses ?? []),
    samples: Object.entries(options.samples)
      .map((entry) => entry.join('='))
      .join(','),
  };
  const flags = Object.entries(options)
    .filter(([name, value]) => !isDeepStrictEqual(value, defaults[name]))
    .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${texts[name] ?? value}`));
  return ['anyon-virial run', ...flags].join(' ');
}
