// What a result of a trap shows of its run, and the options that repeat just that.
import { isDeepStrictEqual } from 'node:util';
import { coveringAlphas, SampledAlphas } from '../../engine/alphas';
import { optionsOf } from '../../paths/provenance';
import { hasAlpha, sharedAlphas } from '../../paths/tally';
import { checkTrappedFlavours } from '../../runs/refusals';
import type { View } from '../../runs/run';
import { InputError } from '../../values/errors';
import { someOf } from '../../values/list';
import { exactText, fractionText } from '../../values/number';
import { anyonsOf } from '../trap/anyons';
import { PROFILES } from './quantities';
import { checkReach } from './reach';
import type { ThermalRun, ThermalSettings } from './run';
import { inexactAlphas } from './settings';
import type { TrapRepeatOptions } from './types';

/** The most numbers in the covariance of one quantity. */
const MAX_COVARIANCES = 5e6;

function checkTemperatures(settings: ThermalSettings, shown: readonly number[]): void {
  const missing = shown.find((temperature) => !settings.temperature.includes(temperature));
  if (missing === undefined) return;
  const held = someOf(settings.temperature.map(exactText));
  throw new InputError(
    `this run has no temperature ${exactText(missing)}, only ${held}: add it with trap --temperature ${exactText(missing)} and the run file as --out`,
  );
}

function checkAlphas({ settings, tallies }: ThermalRun, shown: number[]): void {
  const listed = SampledAlphas.covering(settings.system.statistics, settings.alpha);
  const isKnown = (alpha: number): boolean =>
    listed.gives(alpha) || tallies.some((tally) => hasAlpha(tally, alpha));
  const missing = inexactAlphas({ ...settings, alpha: shown }).find((alpha) => !isKnown(alpha));
  if (missing === undefined) return;
  const text = fractionText(missing);
  throw new InputError(
    `this run did not sample alpha ${text}, and a trap is not interpolated: add it with trap --alpha ${text} and the run file as --out`,
  );
}

export function checkTrapView(data: ThermalRun, view: View): void {
  const { settings } = data;
  const { alpha = settings.alpha, temperature = settings.temperature } = view;
  checkTrappedFlavours(settings, view);
  checkTemperatures(settings, temperature);
  checkAlphas(data, alpha);
  const profile = PROFILES.find((name) => view.quantities?.includes(name));
  if (profile && !settings.profiles)
    throw new InputError(
      `the quantity ${profile} needs a run with profiles: give that option to trap`,
    );
  if (view.covariance && temperature.length * alpha.length ** 2 > MAX_COVARIANCES) {
    throw new InputError(
      `the covariance of ${alpha.length} values of alpha at ${temperature.length} temperatures is too large: take fewer of either`,
    );
  }
}

/** The run with the settings of its `view`, and with only the tallies that this needs. */
export function shownRun(data: ThermalRun, view: View): ThermalRun {
  const { alpha = data.settings.alpha, temperature = data.settings.temperature } = view;
  const settings = { ...data.settings, alpha, temperature };
  const tallies = data.tallies.filter(({ problem }) => temperature.includes(problem.temperature));
  const inexact = inexactAlphas(settings);
  if (tallies.length === 0 && inexact.length > 0)
    checkReach(anyonsOf(settings), temperature, inexact);
  return { ...data, settings, tallies };
}

/** The paths depend on all the α that a run samples, so a run that shows only some must name them. */
export function repeatOptionsOf(shown: ThermalRun, runAlpha: number[]): TrapRepeatOptions {
  const { alpha } = shown.settings;
  const sampled = sharedAlphas(shown.tallies);
  const isSampledList = (list: number[]): boolean =>
    isDeepStrictEqual(coveringAlphas(shown.settings.system, list), sampled);
  const hasOneList = shown.tallies.every(({ problem }) => problem.alphas.length === sampled.length);
  if (shown.tallies.length === 0 || !hasOneList || isSampledList(alpha)) return optionsOf(shown);
  const sampledAlpha = isSampledList(runAlpha) ? [...runAlpha] : sampled;
  const whole = { ...shown, settings: { ...shown.settings, alpha: sampledAlpha } };
  return { ...optionsOf<TrapRepeatOptions>(whole, { alpha }), sampledAlpha };
}
