// How often the intervals of `levels` hold levels that are known by other means.
import { pairCount } from '../../dist/combinatorics/partitions';
import { levels, type LevelsOptions } from '../../dist/index';
import { median, sumOf } from '../../dist/values/list';
import { printTable } from '../print';
import { sampledLevels } from './sampled';

/** A level of abelian anyons has a multiplet, and one of a model a total spin. */
interface Level {
  multiplet?: number[];
  totalSpin?: number;
  angularMomentum: number;
  lower: number;
  upper: number;
}

type Options = LevelsOptions & {
  particles: number;
  alpha: number;
  flavours?: number;
  model?: string;
};

export interface Case {
  options: Options;
  seeds: number;
  reference: keyof typeof REFERENCES;
}

export interface Coverage {
  /** The width of each interval that a run gave for this level. */
  widths: number[];
  /** The intervals that lay wholly above or below the level. */
  above: number;
  below: number;
}

/** The limit on χ² was chosen with the seeds up to 200. */
const FIRST_SEED = 1001;
/** The shortest run that fills every bin. */
const SHORTEST = 2 ** 15;
const LONG_RUN = { samples: 2 ** 21, seed: 10 ** 6 };
const LONG_RUN_SECTORS = 4;

/**
 * [L, E] of three anyons of total spin ½ at α = 0, to one unit of the last digit. They were computed
 * for this project by a diagonalisation that does not ship.
 */
export const DIAGONALISED: Record<string, [number, number][]> = {
  ising: [
    [-0.125, 3.460387],
    [0.875, 3.976351],
  ],
  fibonacci: [
    [0.2, 4.683737],
    [-0.8, 4.835123],
  ],
};

function widened(level: Level, by: number): Level {
  return { ...level, lower: level.lower - by, upper: level.upper + by };
}

/** SU(2) at level 1 is the abelian gas at ½ + α. */
function abelianAlphaOf({ model, alpha }: Options): number {
  return model === 'su2:1' ? alpha + 1 / 2 : alpha;
}

/** The levels of abelian anyons, named as the run of `options` names them. */
async function abelianLevels(options: Options, others: LevelsOptions): Promise<Level[]> {
  const { particles, flavours, model, threads } = options;
  const result = await levels({ particles, flavours, threads, ...others });
  const name = { multiplet: undefined, totalSpin: (particles % 2) / 2 };
  return result.levels.map((level) => (model ? { ...level, ...name } : level));
}

const REFERENCES = {
  diagonalisation: ({ model }: Options): Level[] =>
    DIAGONALISED[model!].map(([angularMomentum, energy]) =>
      widened({ totalSpin: 1 / 2, angularMomentum, lower: energy, upper: energy }, 1e-6),
    ),

  /** No interval reaches below N + |L|, so these can only be missed from above. */
  'N + ∣L∣': async (options: Options): Promise<Level[]> => {
    const result = await levels({ ...options, samples: 512, seed: 1 });
    const exact = result.levels.filter(({ lower, upper }) => lower === upper);
    return exact.map((level) => widened(level, 1e-9));
  },

  /** Each pair moves a level of bosons or fermions by up to about the distance in α. */
  'ideal gas': async (options: Options): Promise<Level[]> => {
    const alpha = abelianAlphaOf(options);
    const shift = Math.abs(alpha - Math.round(alpha)) * pairCount(options.particles);
    const ideal = await abelianLevels(options, { alpha: Math.round(alpha) });
    return ideal.map((level) => widened(level, shift + 1e-9));
  },

  'long smooth run': async (options: Options): Promise<Level[]> => {
    const long = await abelianLevels(options, { ...LONG_RUN, alpha: abelianAlphaOf(options) });
    return long.slice(0, LONG_RUN_SECTORS);
  },
};

function casesOf(reference: Case['reference'], ...rows: [Options, seeds: number][]): Case[] {
  return rows.map(([options, seeds]) => ({
    reference,
    seeds,
    options: { samples: SHORTEST, ...options },
  }));
}

const NEAR = 1e-4;

export const CASES: Case[] = [
  ...casesOf(
    'diagonalisation',
    [{ model: 'ising', particles: 3, alpha: 0 }, 300],
    [{ model: 'fibonacci', particles: 3, alpha: 0 }, 300],
  ),
  ...casesOf(
    'ideal gas',
    [{ particles: 3, alpha: NEAR, flavours: 3 }, 40],
    [{ particles: 3, alpha: NEAR, estimator: 'count' }, 40],
    [{ particles: 3, alpha: NEAR / 100, estimator: 'count' }, 40],
    [{ particles: 4, alpha: NEAR }, 40],
    [{ particles: 4, alpha: 1 - NEAR }, 40],
    [{ particles: 5, alpha: 1 - NEAR, flavours: 2 }, 30],
    [{ particles: 6, alpha: NEAR, flavours: 2 }, 60],
    [{ particles: 7, alpha: 1 - NEAR, flavours: 4 }, 60],
    [{ particles: 8, alpha: NEAR, flavours: 2 }, 60],
    [{ model: 'su2:1', particles: 3, alpha: 1 / 2 - NEAR }, 40],
    [{ model: 'su2:1', particles: 4, alpha: NEAR - 1 / 2 }, 40],
  ),
  ...casesOf(
    'N + ∣L∣',
    [{ particles: 4, alpha: 0.3, flavours: 2 }, 40],
    [{ particles: 7, alpha: 0.15 }, 60],
    [{ particles: 8, alpha: 0.1 }, 60],
    [{ model: 'su2:4', particles: 4, alpha: 0.1 }, 30],
    [{ model: 'su2:6', particles: 6, alpha: 0 }, 6],
  ),
  ...casesOf(
    'long smooth run',
    [{ model: 'su2:1', particles: 3, alpha: 0.1 }, 60],
    [{ model: 'su2:1', particles: 4, alpha: -0.15 }, 60],
    [{ model: 'su2:1', particles: 5, alpha: -0.3 }, 20],
  ),
];

function isSameSector(a: Level, b: Level): boolean {
  const nameOf = ({ multiplet, totalSpin }: Level): string => String(multiplet ?? totalSpin);
  return nameOf(a) === nameOf(b) && Math.abs(a.angularMomentum - b.angularMomentum) < 0.1;
}

/** For each known level that some run gave. */
export async function coverageOf({ options, seeds, reference }: Case): Promise<Coverage[]> {
  const fitted: Level[] = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++)
    fitted.push(...(await sampledLevels({ ...options, seed })).levels);
  const coverages = (await REFERENCES[reference](options)).map((known) => {
    const found = fitted.filter((level) => isSameSector(level, known));
    return {
      widths: found.map(({ lower, upper }) => upper - lower),
      above: found.filter(({ lower }) => lower > known.upper).length,
      below: found.filter(({ upper }) => upper < known.lower).length,
    };
  });
  return coverages.filter(({ widths }) => widths.length > 0);
}

export async function coverageRowOf(tested: Case): Promise<string[]> {
  const { model, particles, alpha, flavours = 1, estimator } = tested.options;
  const coverages = await coverageOf(tested);
  const widths = coverages.flatMap((coverage) => coverage.widths);
  const anyons = model ?? (flavours > 1 ? `${flavours} flavours` : 'abelian');
  return [
    estimator ? `${anyons}, ${estimator}` : anyons,
    particles,
    Number(alpha.toPrecision(6)),
    tested.reference,
    tested.seeds,
    coverages.length,
    median(widths).toPrecision(2),
    widths.length,
    sumOf(coverages.map(({ above }) => above)),
    sumOf(coverages.map(({ below }) => below)),
    Math.max(...coverages.map(({ above, below }) => above + below)),
  ].map(String);
}

export async function printLevelsCoverage(): Promise<void> {
  const rows: string[][] = [];
  for (const tested of CASES) rows.push(await coverageRowOf(tested));
  const counts = ['intervals', 'above', 'below', 'most of one level'];
  printTable(
    'The intervals of known levels',
    ['anyons', 'N', 'α', 'reference', 'seeds', 'levels', 'median width', ...counts],
    rows,
  );
}
