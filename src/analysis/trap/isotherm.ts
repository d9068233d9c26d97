// The samples that count at each temperature of a trap.
import { partitionsOf } from '../../combinatorics/partitions';
import { BIN_COUNT } from '../../engine/bins';
import { idealGasesAt } from '../../engine/trap/ideal';
import type { Tally, TrapRun, TrapTally } from '../../runs/data';
import { abelianAlphaOf } from '../../runs/statistics/table';
import { byVariant, samplesByBin } from '../../runs/tally';
import type { Trapped } from '../../runs/trap/reach';
import { byTemperature } from '../../runs/trap/temperatures';
import { roughGas, type IdealGases } from '../../theory/trap/exact';

/** With fewer filled bins, the error says too little to judge by. */
export const LEAST_BINS = 8;

/** One temperature of a `summed` run. */
export interface Isotherm extends Trapped {
  flavours: number;
  temperature: number;
  ideal: IdealGases;
  /** Each is a tally for every partition, all with the same swaps. Empty if none can give an error. */
  variants: TrapTally[][];
  /** The tallies of the variants in their order, or without variants all that the run has. */
  tallies: TrapTally[];
}

export function filledBins(tally: Tally): number {
  return samplesByBin(tally).filter((size) => size > 0).length;
}

/** Variants are weighed by their errors, so one with a rough error counts only where there is no better. */
function usableVariants(particles: number, tallies: readonly TrapTally[]): TrapTally[][] {
  const whole = byVariant(tallies).filter((own) => own.length === partitionsOf(particles).length);
  const filledTo = (bins: number): TrapTally[][] =>
    whole.filter((own) => own.every((tally) => filledBins(tally) >= bins));
  const full = filledTo(BIN_COUNT);
  return full.length > 0 ? full : filledTo(LEAST_BINS);
}

export function isothermsOf({ settings, tallies }: TrapRun, profiles = false): Isotherm[] {
  const { particles, statistics } = settings.system;
  const { flavours } = settings;
  const talliesAt = byTemperature(tallies);
  return settings.temperature.map((temperature) => {
    const all = talliesAt.get(temperature) ?? [];
    const variants = usableVariants(particles, all);
    return {
      particles,
      statistics,
      flavours,
      temperature,
      get ideal() {
        return idealGasesAt(particles, temperature, profiles, flavours);
      },
      variants,
      tallies: variants.length > 0 ? variants.flat() : all,
    };
  });
}

/** A rough Z over that of bosons, and the means that go with it. */
export function roughGasAt(isotherm: Isotherm, alpha: number): ReturnType<typeof roughGas> {
  return roughGas(isotherm.ideal, abelianAlphaOf(isotherm, alpha));
}

export function hasErrors({ variants }: Isotherm): boolean {
  return variants.length > 0;
}
