// The samples that count at each temperature of a trap.
import { partitionsOf } from '../../combinatorics/partitions';
import { BIN_COUNT } from '../../engine/bins';
import { idealGasesAt } from '../../engine/trap/ideal';
import { byVariant, filledBins, hasAlpha, type TrapTally } from '../../paths/tally';
import { abelianAlphaOf } from '../../systems/statistics/table';
import { roughGas, type IdealGases } from '../../theory/trap/exact';
import { anyonsOf, byTemperature, type Anyons } from '../trap/anyons';
import type { ThermalRun } from './run';

/** With fewer filled bins, the error says too little to judge by. */
export const LEAST_BINS = 8;

/** One temperature of a `summed` run. */
export interface Isotherm extends Anyons {
  temperature: number;
  ideal: IdealGases;
  tallies: TrapTally[];
}

/**
 * The sets of tallies that give this α with an error. Each has every partition, all with the same swaps.
 * They are weighed by their errors, so one with a rough error counts only where there is no better.
 */
export function variantsAt({ particles, tallies }: Isotherm, alpha: number): TrapTally[][] {
  const whole = byVariant(tallies.filter((tally) => hasAlpha(tally, alpha))).filter(
    (variant) => variant.length === partitionsOf(particles).length,
  );
  const filledTo = (bins: number): TrapTally[][] =>
    whole.filter((variant) => variant.every((tally) => filledBins(tally) >= bins));
  const full = filledTo(BIN_COUNT);
  return full.length > 0 ? full : filledTo(LEAST_BINS);
}

export function isothermsOf({ settings, tallies }: ThermalRun, profiles = false): Isotherm[] {
  const { particles, statistics, flavours } = anyonsOf(settings);
  const talliesAt = byTemperature(tallies);
  return settings.temperature.map((temperature) => ({
    particles,
    statistics,
    flavours,
    temperature,
    get ideal() {
      return idealGasesAt(particles, temperature, profiles, flavours);
    },
    tallies: talliesAt.get(temperature) ?? [],
  }));
}

/** A rough Z over that of bosons, and the means that go with it. */
export function roughGasAt(isotherm: Isotherm, alpha: number): ReturnType<typeof roughGas> {
  return roughGas(isotherm.ideal, abelianAlphaOf(isotherm, alpha));
}

export function isSampledAt({ tallies }: Isotherm, alpha: number): boolean {
  return tallies.some((tally) => hasAlpha(tally, alpha));
}

export function hasErrorsAt(isotherm: Isotherm, alpha: number): boolean {
  return variantsAt(isotherm, alpha).length > 0;
}
