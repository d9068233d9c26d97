// How a run of levels shares its time.
import type { Contribution } from '../../analysis/measured';
import { chunksOf } from '../../paths/tally';
import { isExactAlpha } from '../../systems/statistics/table';
import { sumOf } from '../../values/list';
import { mapSteps, type Steps } from '../../values/steps';
import { treatmentOf } from '../statistics/table';
import { anyonsOf } from '../trap/anyons';
import { sectorsAt } from './known';
import { bestDepth, isWorthSampling, sectorDepthOf } from './ladder';
import { feedsFitAt } from './levels';
import type { TwistedRun, TwistedSettings } from './run';
import { sampledLevelAlphas } from './settings';
import { tracesOf } from './traces';

/** The share of each temperature, for a run of so many CPU seconds in all. The longer it is, the colder it goes. */
export function temperatureShares(
  settings: TwistedSettings,
  cpuSeconds: number,
): Map<number, number> {
  const anyons = anyonsOf(settings);
  const alphas = sampledLevelAlphas(anyons, settings.alpha);
  const spread = treatmentOf(anyons).spreadOf(settings.estimator);
  const { offset, growth, width, leastWarmWeight } = spread;
  const seconds = Math.max(1, cpuSeconds / alphas.length);
  const aim = bestDepth(anyons.particles) + offset + growth * Math.log(seconds);
  const shares = new Map(settings.ladder.map((temperature) => [temperature, 0]));
  for (const alpha of alphas) {
    const rungs = settings.ladder.filter((rung) => isWorthSampling(anyons, rung, alpha));
    const weights = rungs.map((temperature) => {
      const excess = sectorDepthOf(anyons, temperature, alpha) - aim;
      return Math.exp(-((excess / width) ** 2) / 2) + (excess < 0 ? leastWarmWeight : 0);
    });
    rungs.forEach((rung, k) => {
      const share = weights[k] / sumOf(weights) / alphas.length;
      shares.set(rung, shares.get(rung)! + share);
    });
  }
  return shares;
}

/**
 * The variance that each tally adds to the traces. The noise is about the same in
 * every sector, so the lowest |L| stand for all.
 */
export function* traceVariances(
  data: TwistedRun,
  alpha: number,
): Steps<Contribution[][] | undefined> {
  const anyons = anyonsOf(data.settings);
  if (data.tallies.some((tally) => chunksOf(tally) < 2)) return undefined;
  if (isExactAlpha(anyons.statistics, alpha)) return [];
  const sectors = sectorsAt(anyons, alpha).filter(({ angularMomentum: L }) => Math.abs(L) < 2);
  const variances = yield* mapSteps(data.tallies, (tally) => {
    const traces = feedsFitAt(anyons, tally, alpha) ? tracesOf([tally], alpha, sectors) : [];
    const noises = traces.map(
      ({ covariance, allowances }) => covariance[1][1] - allowances[1] ** 2,
    );
    return { statistical: Math.max(0, sumOf(noises)), systematic: 0 };
  });
  return [variances];
}
