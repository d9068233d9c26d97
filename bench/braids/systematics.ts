// The bias that the limit D of a conflict leaves in braids. At D = 17 no run could see it, so this
// measures it at lower limits, where it must fall about as e^(−D/1.5) or faster.
import { errorOf, type Measured } from '../../dist/analysis/measured';
import { CLUSTER_EXPANSION } from '../../dist/methods/cluster/method';
import { observableAt } from '../../dist/methods/cluster/observable';
import type { ClusterRun } from '../../dist/methods/cluster/run';
import { isothermsOf } from '../../dist/methods/thermal/isotherm';
import { rowsAt } from '../../dist/methods/thermal/means';
import { THERMAL_PATHS } from '../../dist/methods/thermal/method';
import type { ThermalRun } from '../../dist/methods/thermal/run';
import type { PathMethod, PathRun } from '../../dist/paths/rules';
import { formatMeasured } from '../../dist/values/number';
import { printTable } from '../print';
import { sampleWith, type AnyRequest } from '../trap/sampling';

const LIMITS = [0, 2, 4, 6, 8];
const USUAL_LIMIT = 17;
const FIBONACCI: AnyRequest = { model: 'fibonacci', alpha: [0] };

interface Case {
  name: string;
  method: PathMethod;
  settings: AnyRequest;
  valueOf(data: PathRun): Measured;
}

export function inPlane(partition: number[]): Case {
  return {
    name: `G${partition.join('')}`,
    method: CLUSTER_EXPANSION,
    settings: { ...FIBONACCI, partition },
    valueOf: (data) => observableAt(data as ClusterRun, (data as ClusterRun).tallies[0], 'all', 0),
  };
}

function inTrap(particles: number, temperature: number): Case {
  return {
    name: `Z of ${particles} at T = ${temperature}`,
    method: THERMAL_PATHS,
    settings: { ...FIBONACCI, particles, temperature: [temperature] },
    valueOf: (data) => rowsAt(isothermsOf(data as ThermalRun)[0], 0, 2)[0],
  };
}

/** The shift at each of the `limits` from the value at the usual one. */
export async function limitShifts(
  { method, settings, valueOf }: Case,
  limits: readonly number[],
  chunks: number,
): Promise<{ value: number; error: number }[]> {
  const valueAt = async (conflictLimit: number): Promise<Measured> =>
    valueOf(await sampleWith(method, settings, chunks, { tuning: { conflictLimit } }));
  const usual = await valueAt(USUAL_LIMIT);
  const shifts = [];
  for (const limit of limits) {
    // The two share their coarser slices, so the bins are compared one by one.
    const { value, shifts: own } = await valueAt(limit);
    const difference = { value: 0, shifts: own.map((shift, i) => shift - usual.shifts[i]) };
    shifts.push({ value: value - usual.value, error: errorOf(difference) });
  }
  return shifts;
}

export async function printBraidSystematics(): Promise<void> {
  const rows: string[][] = [];
  const cases: [Case, number][] = [
    [inPlane([3]), 2 ** 17],
    [inPlane([2, 1]), 2 ** 17],
    [inPlane([1, 1, 1]), 2 ** 17],
    [inPlane([4]), 2 ** 15],
    [inPlane([2, 1, 1]), 2 ** 15],
    [inTrap(3, 0.5), 2 ** 14],
  ];
  for (const [own, chunks] of cases) {
    const shifts = await limitShifts(own, LIMITS, chunks);
    rows.push([own.name, ...shifts.map(({ value, error }) => formatMeasured(value, error))]);
  }
  printTable(
    'Fibonacci anyons: the shift at a lower limit D',
    ['quantity', ...LIMITS.map((limit) => `D = ${limit}`)],
    rows,
  );
}
