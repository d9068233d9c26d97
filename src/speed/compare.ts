// Times the engines against each other, on one thread and on the same samples of A₄.
import { errorOf, type Measured } from '../analysis/measured';
import type { EngineName } from '../engine/engine';
import { loadAddon } from '../engine/native';
import { openEngine } from '../engine/open';
import { coefficientsAt } from '../methods/cluster/coefficients';
import { CLUSTER_EXPANSION } from '../methods/cluster/method';
import { asClusterRun, type ClusterRun } from '../methods/cluster/run';
import { extend } from '../paths/extend';
import { setUp } from '../paths/setup';
import { streamOf } from '../paths/streams';
import { cpuSecondsOf, samplesOf, totalSamples } from '../paths/tally';
import { execute } from '../sampling/run';
import { sumOf } from '../values/list';

export interface TargetSpeed {
  engine: EngineName;
  target: string;
  /** In one CPU second, of the partitions of A₄ as a run mixes them. */
  samplesPerSecond: number;
  /** Variance × CPU seconds of A₄, as a mean over the default α. */
  cost: number;
  /** The speed over that of the TypeScript engine. */
  ratio: number;
  /** The largest difference of A₄ from the TypeScript engine's on the same paths, in error bars. */
  deviation: number;
  agrees: boolean;
}

const SETTINGS = { order: 4, seed: 1 };

/** What every target samples first. It also lets V8 compile the TypeScript engine. */
const SHARED_CHUNKS = 128;
/** In standard errors. The engines follow the same paths, so only rounding may differ. */
const MOST_DEVIATION = 0.1;

function fourthOf(data: ClusterRun): Measured[] {
  return data.settings.alpha.map((alpha) => coefficientsAt(data, alpha).A[4]);
}

function samplesPerSecond({ tallies }: ClusterRun): number {
  return totalSamples(tallies) / cpuSecondsOf(tallies);
}

/** `shares` are each partition's part of the samples. */
async function measure(
  options: { engine: EngineName; target?: string },
  shares: readonly number[],
  seconds: number,
): Promise<{ engine: EngineName; target: string; values: Measured[]; rate: number }> {
  const engine = openEngine({ ...options, threads: 1 });
  const sample = async (chunks: number): Promise<ClusterRun> => {
    const { data, active } = setUp(CLUSTER_EXPANSION, SETTINGS);
    for (const [i, tally] of active.entries()) {
      const limit = { chunkCount: Math.ceil(chunks * shares[i]), seconds: Infinity };
      await extend(tally, engine, streamOf(data.settings), limit);
    }
    return asClusterRun(data);
  };
  try {
    const shared = await sample(SHARED_CHUNKS);
    const timed = await sample(SHARED_CHUNKS * Math.max(1, seconds / cpuSecondsOf(shared.tallies)));
    const { name, target } = engine;
    return { engine: name, target, values: fourthOf(shared), rate: samplesPerSecond(timed) };
  } finally {
    await engine.close();
  }
}

/**
 * Half the time goes to a plain run, which gives the mix of partitions and the variance. All targets
 * follow the same paths, so their costs differ only by their speeds. The fastest comes first.
 */
export async function compareTargets(
  seconds: number,
  onWarning: (message: string) => void,
): Promise<TargetSpeed[]> {
  const request = { method: CLUSTER_EXPANSION, settings: SETTINGS, seconds: seconds / 2 };
  const data = asClusterRun((await execute({ ...request, threads: 1, onWarning })).run);
  const variances = fourthOf(data).map((value) => errorOf(value) ** 2);
  const shares = data.tallies.map((tally) => samplesOf(tally) / totalSamples(data.tallies));
  const variancePerSample = (sumOf(variances) / variances.length) * totalSamples(data.tallies);

  const native = data.producers[0].engine === 'native' ? loadAddon().targets() : [];
  const turn = seconds / 2 / (native.length + 1);
  const rows = [];
  for (const name of native)
    rows.push(await measure({ engine: 'native', target: name }, shares, turn));
  const baseline = await measure({ engine: 'ts' }, shares, turn);
  return [...rows, baseline].map(({ values, rate, ...names }) => {
    const sigmas = values.map(
      (value, k) => Math.abs(value.value - baseline.values[k].value) / (errorOf(value) || 1),
    );
    const deviation = Math.max(...sigmas);
    return {
      ...names,
      samplesPerSecond: rate,
      cost: variancePerSample / rate,
      ratio: rate / baseline.rate,
      deviation,
      agrees: deviation <= MOST_DEVIATION,
    };
  });
}
