// A cluster expansion in run files and their merges.
import { particleCount } from '../../combinatorics/partitions';
import type { Problem } from '../../engine/problem';
import { integralLabel } from '../../engine/systems';
import { roundedArea } from '../../runs/plane/area';
import { integralsWith, sourcesOf } from '../../runs/plane/integrals';
import { maxOrderOf } from '../../runs/plane/species';
import type { FlatSettings, PlaneSettings } from '../../runs/settings';
import { labelOf } from '../../runs/tally';
import { someOf } from '../../values/list';
import type { Input, Sum } from '../merge/types';
import type { StoredProblem } from '../schema';

type Inputs = readonly Input<PlaneSettings>[];

/** Below this order every partition is exact. */
const FIRST_SAMPLED_ORDER = 3;

function ordered({ system }: PlaneSettings, sums: Sum[]): Sum[] {
  const sizes = new Set(sums.map(({ problem }) => particleCount(problem.partition)));
  const integrals = [...sizes].sort().flatMap((size) => integralsWith(system, size));
  return integrals.flatMap(({ label }) => sums.filter((sum) => labelOf(sum) === label));
}

function labelsUpTo(settings: PlaneSettings, order: number): string[] {
  return sourcesOf({ ...settings, order, partition: null }).map(integralLabel);
}

/** The highest order of the inputs, or a higher one that their partitions complete. */
function mergedOrder(inputs: Inputs, labels: string[]): number | null {
  const [{ settings }] = inputs;
  let order = inputs.reduce((most, input) => Math.max(most, input.settings.order ?? 0), 0);
  const combines = settings.integrand === 'connected' && (order > 0 || labels.length > 1);
  for (
    let n = Math.max(order + 1, FIRST_SAMPLED_ORDER);
    combines && n <= maxOrderOf(settings.system);
    n++
  ) {
    if (labelsUpTo(settings, n).every((label) => labels.includes(label))) order = n;
  }
  return order || null;
}

function scopeOf(
  inputs: Inputs,
  first: PlaneSettings,
  sums: Sum[],
  warnings: string[],
): FlatSettings {
  const labels = [...new Set(sums.map(labelOf))];
  const order = mergedOrder(inputs, labels);
  const used = order ? labelsUpTo(first, order) : labels;
  const unused = labels.filter((label) => !used.includes(label));
  if (unused.length > 0)
    warnings.push(
      `the samples of ${someOf(unused)} are kept, but order ${order} does not use them`,
    );
  const hasOneArea = inputs.every(({ settings }) => roundedArea(settings) === roundedArea(first));
  return {
    ...(order && { order, partition: null, species: undefined }),
    area: hasOneArea ? first.area : null,
  };
}

function storedOf({ system, ...others }: Problem): object {
  if (system.kind !== 'mixture') return others;
  const { species, coupling, masses } = system;
  return { ...others, mixture: { species, coupling, masses } };
}

function problemOf(stored: StoredProblem): Problem | undefined {
  if (!('integrand' in stored)) return undefined;
  const { mixture, ...others } = stored;
  return { ...others, system: mixture ? { kind: 'mixture', ...mixture } : { kind: 'gas' } };
}

export const PLANE_STORE = { formatVersion: 2 as const, storedOf, problemOf, ordered, scopeOf };
