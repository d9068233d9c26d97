// What a merged file reports, and what the user must be told that it leaves out.
import { joinedAlphas } from '../../engine/alphas';
import { someOf } from '../../values/list';
import { fractionText } from '../../values/number';
import type { PathSettings } from '../rules';
import { flattened, settingsFrom } from '../settings';
import type { Input, Sum } from './types';

export function alphaText(alphas: readonly number[]): string {
  return someOf(alphas.map(fractionText));
}

function mergedFlavours(inputs: readonly Input<PathSettings>[], warnings: string[]): number {
  const flavours = [...new Set(inputs.map(({ settings }) => settings.flavours))].sort(
    (a, b) => a - b,
  );
  if (flavours.length > 1) {
    warnings.push(
      `the files have ${flavours.join(' and ')} flavours, and the merge keeps ${flavours[0]}`,
    );
  }
  return flavours[0];
}

/** `first` gives the seed and the stream. `flavours` counts only where the method lets files differ in them. */
export function mergedSettings(
  inputs: readonly Input<PathSettings>[],
  first: Input<PathSettings>,
  sums: Sum[],
  flavours: number | undefined,
): { settings: PathSettings; warnings: string[] } {
  const warnings: string[] = [];
  const { method } = first.settings;
  const areFlavoursFixed = 'flavours' in method.mergeKeysOf(first.settings);
  const settings = settingsFrom(method, {
    ...flattened(first.settings),
    ...(!areFlavoursFixed && { flavours: flavours ?? mergedFlavours(inputs, warnings) }),
    alpha: joinedAlphas(inputs.map((input) => input.settings.alpha)),
    ...method.mergedFields(inputs, first.settings, sums, warnings),
    seed: first.settings.seed,
    growingStream: undefined,
  });
  return { settings, warnings };
}
