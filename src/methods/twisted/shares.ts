// How a run of levels shares its time.
import type { Contribution } from '../../analysis/measured';
import { isExactAlpha } from '../../engine/alphas';
import { chunksOf } from '../../paths/tally';
import { sumOf } from '../../values/list';
import { anyonsOf } from '../trap/anyons';
import { sectorsAt } from './known';
import { bestDepth, isWorthSampling, sectorDepthOf } from './ladder';
import { feedsFitAt } from './levels';
import type { TwistedRun, TwistedSettings } from './run';
import { sampledLevelAlphas } from './settings';
import { tracesOf } from './traces';

/** How the time is spread over the depths. Each is a fit to the widths of the lowest intervals. */
interface Spread {
  /** The best depth for a second of CPU time, beyond that of the ladder, and its growth with ln(time). */
  offset: number;
  growth: number;
  /** The time falls off over this much depth to each side of the best one. */
  width: number;
  /** The warmer temperatures pin down the higher levels, so each keeps at least this weight. */
  leastWarmWeight: number;
}

const SPREADS = {
  smooth: { offset: 0, growth: 0.4, width: 2, leastWarmWeight: 0.1 },
  count: { offset: 0, growth: 0.25, width: 1.25, leastWarmWeight: 0.03 },
  // Multilevel sampling gains most where it is cold.
  braids: { offset: 1.5, growth: 0.2, width: 1.25, leastWarmWeight: 0.03 },
} satisfies Record<string, Spread>;

/** The share of each temperature, for a run of so many CPU seconds in all. The longer it is, the colder it goes. */
export function temperatureShares(
  settings: TwistedSettings,
  cpuSeconds: number,
): Map<number, number> {
  const anyons = anyonsOf(settings);
  const alphas = sampledLevelAlphas(anyons, settings.alpha);
  const sampler = anyons.statistics.kind === 'model' ? 'braids' : settings.estimator;
  const { offset, growth, width, leastWarmWeight } = SPREADS[sampler];
  const seconds = Math.max(1, cpuSeconds / alphas.length);
  const aim = bestDepth(anyons.particles) + offset + growth * Math.log(seconds);
  const shares = new Map(settings.ladder.map((temperature) => [temperature, 0]));
  for (const alpha of alphas) {
    const rungs = settings.ladder.filter((rung) => isWorthSampling(anyons, rung, alpha));
    const weights = rungs.map((temperature) => {
      const excess = sectorDepthOf(anyons, temperature, alpha) - aim;
      return Math.exp(-((excess / width) ** 2) / 2) + (excess < 0 ? leastWarmWeight : 0);
    });
    rungs.forEach((temperature, k) =>
      shares.set(
        temperature,
        shares.get(temperature)! + weights[k] / sumOf(weights) / alphas.length,
      ),
    );
  }
  return shares;
}

/**
 * The variance that each tally adds to the traces. The noise is about the same in
 * every sector, so the lowest |L| stand for all.
 */
export function traceVariances(data: TwistedRun, alpha: number): Contribution[][] | undefined {
  const anyons = anyonsOf(data.settings);
  if (data.tallies.some((tally) => chunksOf(tally) < 2)) return undefined;
  if (isExactAlpha(anyons.statistics, alpha)) return [];
  const sectors = sectorsAt(anyons, alpha).filter(({ angularMomentum: L }) => Math.abs(L) < 2);
  const variances = data.tallies.map((tally) => {
    const traces = feedsFitAt(anyons, tally, alpha) ? tracesOf([tally], alpha, sectors) : [];
    const noises = traces.map(
      ({ covariance, allowances }) => covariance[1][1] - allowances[1] ** 2,
    );
    return { statistical: Math.max(0, sumOf(noises)), systematic: 0 };
  });
  return [variances];
}
