import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { particleCount, type Partition } from '../../src/combinatorics/partitions';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../src/engine/bins';
import type { Problem } from '../../src/engine/problem';
import { CLUSTER_EXPANSION } from '../../src/methods/cluster/method';
import type { ClusterSettings } from '../../src/methods/cluster/run';
import type { Tally } from '../../src/paths/tally';
import type { PathRun } from '../../src/paths/rules';
import { openCheckpoint } from '../../src/store/checkpoint';

export const ROOT = join(__dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli', 'main.js');
export const FIXTURES = join(__dirname, 'fixtures');
export const FIXTURE = join(FIXTURES, 'version-1.json');

/** Names files in a folder that is removed after the test. */
export function scratch(): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'anyon-virial-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}

export interface Synthetic extends Partial<ClusterSettings> {
  chunks?: number;
  partitions?: Partition[];
  /** The mean of the samples of one chunk. */
  chunkMean?: (chunk: number) => number;
}

/**
 * A run with made-up sums. By default they are whole numbers that depend on the stream and the
 * chunk, so a chunk that is lost or counted twice shows exactly.
 */
export function syntheticRun({
  chunks = 64,
  partitions,
  chunkMean,
  ...given
}: Synthetic = {}): PathRun {
  const settings: ClusterSettings = {
    system: { confinement: 'plane', statistics: { kind: 'single' } },
    method: CLUSTER_EXPANSION,
    order: given.partition ? null : 3,
    partition: null,
    integrand: 'connected',
    estimator: 'smooth',
    placement: 'tree',
    area: null,
    alpha: [0.25, 0.5],
    flavours: 1,
    seed: 1,
    stream: 0,
    ...given,
  };
  const { system, integrand, estimator, placement, area, seed, stream } = settings;
  const mean = chunkMean ?? ((chunk) => ((seed * 31 + stream * 17 + chunk * chunk) % 101) + 1);
  const tallyOf = (partition: Partition): Tally => {
    const alphas = settings.alpha;
    const problem: Problem = {
      method: 'cluster-expansion',
      statistics: system.statistics,
      partition,
      integrand,
      estimator,
      placement,
      area,
      alphas,
    };
    const layout = recordLayout(problem);
    const bins = new Float64Array(BIN_COUNT * layout.length);
    for (let chunk = 0; chunk < chunks; chunk++) {
      const start = (chunk % BIN_COUNT) * layout.length;
      const x = mean(chunk) * particleCount(partition);
      alphas.forEach((alpha, k) => {
        bins[start + layout.sums + k] += CHUNK_SAMPLES * x * alpha;
        bins[start + layout.squares + k] += CHUNK_SAMPLES * (x * alpha) ** 2;
        bins[start + layout.fourthPowers + k] += CHUNK_SAMPLES * (x * alpha) ** 4;
      });
      if (estimator === 'count') bins[start + layout.histogram] += CHUNK_SAMPLES * x;
    }
    return { problem, held: [{ seed, stream, chunks }], bins, cpuSeconds: chunks };
  };
  return {
    settings,
    producers: [{ version: '0.1.0', engine: 'ts', target: 'scalar' }],
    tallies: (partitions ?? [settings.partition ?? [1, 1, 1]]).map(tallyOf),
  };
}

export async function writeRunFile(path: string, data: PathRun): Promise<void> {
  const checkpoint = await openCheckpoint(path);
  await checkpoint.save(data).finally(checkpoint.close);
}
