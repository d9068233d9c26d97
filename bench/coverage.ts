// Whether short runs on neighbouring seeds scatter as their error bars say.
import { coefficientsAt } from '../dist/analysis/coefficients';
import { errorOf } from '../dist/analysis/measured';
import { carryingSamples, warningsOf } from '../dist/analysis/reliability';
import type { Estimator } from '../dist/engine/problem';
import { run, type Result } from '../dist/index';
import { runData } from '../dist/run/run';
import { labelOf, samplesOf } from '../dist/run/tally';
import { mean } from './sampling';

export const COVERAGE_ALPHA = [0.01, 0.25, 0.4375];

export interface Coverage {
  /** The rms pull at each α, by quantity. */
  pulls: Record<string, number[]>;
  /** The part of the runs that warned about their error bars. */
  warned: number;
}

/** What the short runs are compared with: a long one on a seed that none of them has. */
export function referenceRun(samples: number): Promise<Result> {
  return run({ alpha: COVERAGE_ALPHA, samples, seed: 1e6 });
}

export async function measureCoverage(
  estimator: Estimator,
  seeds: number,
  reference: Result,
): Promise<Coverage> {
  const squares: Record<string, number[][]> = {};
  let warned = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const data = await runData({ alpha: COVERAGE_ALPHA, samples: 50_000, estimator, seed });
    if (warningsOf(data).length > 0) warned++;
    COVERAGE_ALPHA.forEach((alpha, k) => {
      const { G, A } = coefficientsAt(data, alpha);
      const compared = [
        ...data.tallies
          .map(labelOf)
          .map((label) => [`G${label}`, G.get(label)!, reference.G[label]] as const),
        ...[3, 4].map((n) => [`A${n}`, A[n], reference.A![n]] as const),
      ];
      for (const [name, measured, truth] of compared) {
        const pull =
          (measured.value - truth.value[k]) / Math.hypot(errorOf(measured), truth.error[k]);
        ((squares[name] ??= [])[k] ??= []).push(pull ** 2);
      }
    });
  }
  const rms = Object.entries(squares).map(([name, byAlpha]) => [
    name,
    byAlpha.map((values) => Math.sqrt(mean(values))),
  ]);
  return { pulls: Object.fromEntries(rms), warned: warned / seeds };
}

/** ⟨x⁴⟩/⟨x²⟩² at each α, by partition: one sample in this many carries the variance. */
export async function measureTails(
  estimator: Estimator,
  samples: number,
): Promise<Record<string, number[]>> {
  const { tallies } = await runData({ alpha: COVERAGE_ALPHA, samples, estimator, seed: 1 });
  return Object.fromEntries(
    tallies.map((tally) => [
      `G${labelOf(tally)}`,
      COVERAGE_ALPHA.map((_, k) => samplesOf(tally) / carryingSamples(tally, k)),
    ]),
  );
}
