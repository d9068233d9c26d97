// From the bins of a trap to its result.
import { pairCount } from '../../combinatorics/partitions';
import { RADIUS_ROWS, RINGS, ringWidthsOf } from '../../engine/trap/record';
import type { TrapRun } from '../../runs/data';
import { checkServed, servesAlpha } from '../../runs/systems/table';
import { twoAnyonSpectrum } from '../../theory/trap/exact';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { fractionText, roundedTo, withoutMinusZero } from '../../values/number';
import { mapSteps, type Steps } from '../../values/steps';
import { errorOf, exactly, type Measured } from '../measured';
import { provenanceOf } from '../provenance';
import type { View } from '../result';
import { isothermsOf, ratioOf, rowsAt, type Isotherm } from './means';
import { hasErrors, isResolved, trapWarningsOf } from './resolution';
import { exactSpectrum, sampledSpectrum, stateOf, type TrapState } from './thermodynamics';
import type {
  GroundStateBound,
  Profile,
  TrapEstimate,
  TrapRepeatOptions,
  TrapResult,
} from './types';

/** A bound counts as tighter only after it is loosened by so many errors. */
const BOUND_MARGIN = 2;

interface Reading {
  value: number;
  error: number;
}

/** One temperature and one α. What is not known is left out. */
interface Point {
  state?: Record<keyof TrapState, Reading>;
  /** The particles in each ring, and then the pairs. */
  rings?: Reading[];
}

const readingOf = (measured: Measured): Reading => ({
  value: withoutMinusZero(measured.value),
  error: errorOf(measured),
});

function measuredAt(
  isotherm: Isotherm,
  alpha: number,
  profiles: boolean,
): { state?: TrapState; rings?: Measured[] } {
  const { particles, temperature } = isotherm;
  if (foldAlpha(alpha) === 0) {
    const { spectrum, means } = alpha < 0.5 ? isotherm.ideal.bosons : isotherm.ideal.fermions;
    return {
      state: stateOf(temperature, exactSpectrum(spectrum)),
      rings: means.slice(RADIUS_ROWS).map(exactly),
    };
  }
  const exact =
    particles === 2
      ? stateOf(temperature, exactSpectrum(twoAnyonSpectrum(alpha, temperature)))
      : undefined;
  if (!hasErrors(isotherm)) return { state: exact };
  const rows = rowsAt(isotherm, alpha, RADIUS_ROWS + (profiles ? 2 * RINGS : 0));
  if (!isResolved(isotherm, alpha, rows[0])) return { state: exact };
  return {
    state: exact ?? stateOf(temperature, sampledSpectrum(isotherm, rows)),
    rings: rows.slice(RADIUS_ROWS).map((row) => ratioOf(row, rows[0])),
  };
}

function pointAt(isotherm: Isotherm, alpha: number, profiles: boolean): Point {
  const { state, rings } = measuredAt(isotherm, alpha, profiles);
  const readings =
    state && Object.entries(state).map(([name, measured]) => [name, readingOf(measured)]);
  return { state: readings && Object.fromEntries(readings), rings: rings?.map(readingOf) };
}

function estimateOf(points: Point[][], name: keyof TrapState): TrapEstimate {
  const grid = (part: keyof Reading) =>
    points.map((row) => row.map(({ state }) => state?.[name][part] ?? null));
  return { value: grid('value'), error: grid('error') };
}

function boundOf(
  points: Point[][],
  temperatures: readonly number[],
  side: 'lower' | 'upper',
): GroundStateBound {
  const looseness = ({ value, error }: Reading): number =>
    (side === 'upper' ? value : -value) + BOUND_MARGIN * error;
  const tightest = points[0].map((_, k) =>
    points
      .flatMap((row, t) =>
        row[k].state ? [{ ...row[k].state[side], temperature: temperatures[t] }] : [],
      )
      .sort((a, b) => looseness(a) - looseness(b))
      .at(0),
  );
  const list = (part: keyof GroundStateBound) => tightest.map((bound) => bound?.[part] ?? null);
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
    const grid = (part: keyof Reading) =>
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

function checkSampled({ settings, tallies }: TrapRun, alphas: readonly number[]): void {
  const isKnown = (alpha: number): boolean =>
    tallies.length > 0
      ? tallies.every(({ problem }) => servesAlpha(settings, problem, alpha))
      : foldAlpha(alpha) === 0 || (settings.system.particles === 2 && !settings.profiles);
  const missing = alphas.find((alpha) => !isKnown(alpha));
  if (missing === undefined) return;
  const text = fractionText(missing);
  throw new InputError(
    `this run did not sample alpha ${text}, and a trap is not interpolated: sample it in a new run, with --alpha ${text}`,
  );
}

export function* trapResultSteps(data: TrapRun, view: View = {}): Steps<TrapResult> {
  const { system, temperature, profiles } = data.settings;
  const { alpha = data.settings.alpha, flavours = 1, covariance } = view;
  checkServed(system.kind, { flavours: flavours > 1, covariance });
  checkSampled(data, alpha);
  const points: Point[][] = [];
  for (const isotherm of isothermsOf(data, profiles))
    points.push(yield* mapSteps(alpha, (at) => pointAt(isotherm, at, profiles)));
  return {
    particles: system.particles,
    temperature: [...temperature],
    alpha: [...alpha],
    logPartitionFunction: estimateOf(points, 'logPartitionFunction'),
    freeEnergy: estimateOf(points, 'freeEnergy'),
    energy: estimateOf(points, 'energy'),
    entropy: estimateOf(points, 'entropy'),
    heatCapacity: estimateOf(points, 'heatCapacity'),
    groundState: {
      lower: boundOf(points, temperature, 'lower'),
      upper: boundOf(points, temperature, 'upper'),
    },
    ...(profiles && { profiles: profilesOf(points, system.particles, temperature) }),
    ...provenanceOf<TrapRepeatOptions>(data, { alpha }),
    warnings: yield* trapWarningsOf(data, alpha),
  };
}
