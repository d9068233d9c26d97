// From the bins of a trap to its result.
import { CovarianceMatrix, errorOf, exactly, type Measured } from '../../analysis/measured';
import { pairCount } from '../../combinatorics/partitions';
import { RADIUS_ROWS, RINGS, ringWidthsOf } from '../../engine/trap/record';
import { provenanceOf, streamCountOf } from '../../paths/provenance';
import type { View } from '../../runs/run';
import { isExactAlpha, statisticsOf } from '../../systems/statistics/table';
import type { Spectrum } from '../../theory/trap/exact';
import { roundedTo, withoutMinusZero } from '../../values/number';
import { announce } from '../../values/status';
import { mapSteps, type Steps } from '../../values/steps';
import { chosenBound } from './bounds';
import { hasErrorsAt, isothermsOf, type Isotherm } from './isotherm';
import { ratioOf, rowsAt } from './means';
import { isResolved } from './resolution';
import type { ThermalRun } from './run';
import {
  exactSpectrum,
  sampledSpectrum,
  stateOf,
  TRAP_STATE,
  type StateName,
  type TrapState,
} from './thermodynamics';
import type { GroundStateBound, Profile, TrapEstimate, TrapResult } from './types';
import { withLatticeErrors } from './unseen';
import { repeatOptionsOf, shownRun } from './view';
import { trapWarningsOf } from './warnings';

type Covariance = (number | null)[][];

interface ValueWithError {
  value: number;
  error: number;
}

/** One temperature and one α. What is not known is left out. */
interface Point {
  state?: Record<keyof TrapState, ValueWithError>;
  /** The particles in each ring, and then the pairs. */
  rings?: ValueWithError[];
}

const withError = (measured: Measured): ValueWithError => ({
  value: withoutMinusZero(measured.value),
  error: errorOf(measured),
});

interface MeasuredPoint {
  state?: TrapState;
  rings?: Measured[];
}

function measuredAt(isotherm: Isotherm, alpha: number, profiles: boolean): MeasuredPoint {
  const { particles, statistics, temperature, flavours } = isotherm;
  if (isExactAlpha(statistics, alpha)) {
    const { spectrum, means } = alpha < 0.5 ? isotherm.ideal.bosons : isotherm.ideal.fermions;
    return {
      state: stateOf(temperature, exactSpectrum(spectrum)),
      rings: means.slice(RADIUS_ROWS).map(exactly),
    };
  }
  const pairSpectrum = (): Spectrum =>
    statisticsOf(isotherm).pairSpectrumOf(statistics, alpha, temperature, flavours);
  const exact = particles === 2 ? stateOf(temperature, exactSpectrum(pairSpectrum())) : undefined;
  if (!hasErrorsAt(isotherm, alpha)) return { state: exact };
  const rows = rowsAt(isotherm, alpha, RADIUS_ROWS + (profiles ? 2 * RINGS : 0));
  if (!isResolved(isotherm, alpha, rows[0])) return { state: exact };
  const rings = rows.slice(RADIUS_ROWS).map((row) => ratioOf(row, rows[0]));
  return {
    state: exact ?? stateOf(temperature, sampledSpectrum(isotherm, rows)),
    rings: withLatticeErrors(isotherm, rings),
  };
}

function pointOf({ state, rings }: MeasuredPoint): Point {
  const entries =
    state && Object.entries(state).map(([name, measured]) => [name, withError(measured)]);
  return { state: entries && Object.fromEntries(entries), rings: rings?.map(withError) };
}

/** Across the α of one temperature. A state that is left out has null. */
function* covarianceAt(
  states: readonly (TrapState | undefined)[],
  name: StateName,
): Steps<Covariance> {
  const matrix = new CovarianceMatrix();
  for (const state of states) matrix.add(state?.[name] ?? exactly(0));
  const rows = yield* matrix.rows();
  return rows.map((row, k) =>
    row.map((entry, l) => (states[k] && states[l] ? withoutMinusZero(entry) : null)),
  );
}

function estimateOf(points: Point[][], name: StateName, covariance: Covariance[]): TrapEstimate {
  const grid = (part: keyof ValueWithError) =>
    points.map((row) => row.map(({ state }) => state?.[name][part] ?? null));
  return {
    value: grid('value'),
    error: grid('error'),
    ...(covariance.length > 0 && { covariance }),
  };
}

function boundOf(
  points: Point[][],
  temperatures: readonly number[],
  side: 'lower' | 'upper',
): GroundStateBound {
  const chosen = points[0].map((_, k) => {
    const bounds = points.flatMap((row, t) =>
      row[k].state ? [{ ...row[k].state[side], temperature: temperatures[t] }] : [],
    );
    return chosenBound(bounds, side);
  });
  const list = (part: keyof GroundStateBound) => chosen.map((bound) => bound?.[part] ?? null);
  return { value: list('value'), error: list('error'), temperature: list('temperature') };
}

function profilesOf(
  points: Point[][],
  particles: number,
  temperatures: readonly number[],
): TrapResult['profiles'] {
  const profileOf = (index: number, sizeOf: (radius: number, width: number) => number): Profile => {
    const widths = temperatures.map((temperature) => ringWidthsOf(particles, temperature)[index]);
    const radius = widths.map((width) =>
      Array.from({ length: RINGS }, (_, ring) => roundedTo(10, (ring + 0.5) * width)),
    );
    const grid = (part: keyof ValueWithError) =>
      points.map((row, t) =>
        row.map(({ rings }) =>
          rings
            ? radius[t].map((r, ring) => rings[index * RINGS + ring][part] / sizeOf(r, widths[t]))
            : null,
        ),
      );
    return { radius, value: grid('value'), error: grid('error') };
  };
  return {
    density: profileOf(0, (radius, width) => 2 * Math.PI * radius * width),
    pairDistance: profileOf(1, (_, width) => pairCount(particles) * width),
  };
}

export function* trapResultSteps(data: ThermalRun, view: View = {}): Steps<TrapResult> {
  const shown = shownRun(data, view);
  const { particles, flavours, temperature, alpha, profiles } = shown.settings;
  const points: Point[][] = [];
  const covariances = new Map(TRAP_STATE.map((name) => [name, [] as Covariance[]]));
  for (const isotherm of isothermsOf(shown, profiles)) {
    announce(`working out the result: ${points.length} of ${temperature.length} temperatures done`);
    const states: (TrapState | undefined)[] = [];
    const row = yield* mapSteps(alpha, (at) => {
      const measured = measuredAt(isotherm, at, profiles);
      states.push(measured.state);
      return pointOf(measured);
    });
    points.push(row);
    for (const [name, matrices] of view.covariance ? covariances : [])
      matrices.push(yield* covarianceAt(states, name));
  }
  const estimate = (name: StateName): TrapEstimate =>
    estimateOf(points, name, covariances.get(name)!);
  return {
    particles,
    ...(flavours > 1 && { flavours }),
    temperature: [...temperature],
    alpha: [...alpha],
    logPartitionFunction: estimate('logPartitionFunction'),
    freeEnergy: estimate('freeEnergy'),
    energy: estimate('energy'),
    entropy: estimate('entropy'),
    heatCapacity: estimate('heatCapacity'),
    groundState: {
      lower: boundOf(points, temperature, 'lower'),
      upper: boundOf(points, temperature, 'upper'),
    },
    ...(profiles && { profiles: profilesOf(points, particles, temperature) }),
    ...provenanceOf<object>(shown),
    options: repeatOptionsOf(shown, data.settings.alpha),
    // A merge of temperatures with different seeds cannot be repeated from the seed of its settings.
    streams: streamCountOf(data),
    warnings: [...(data.warnings ?? []), ...(yield* trapWarningsOf(shown))],
  };
}
