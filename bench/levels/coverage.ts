// How often the intervals of `levels` hold levels that are known.
import type { LevelsOptions, LevelsResult } from '../../dist/index';
import { median } from '../../dist/values/list';
import { fractionText } from '../../dist/values/number';
import { printTable } from '../print';
import { sampledLevels } from './sampled';

type Level = LevelsResult['levels'][number];
type Known = Omit<Level, 'alpha'>;

export interface Case {
  options: LevelsOptions & { particles: number; alpha: number };
  /** Without these, the intervals of a far longer run stand in for the levels. */
  known?: Known[];
}

export interface Coverage {
  level: Known;
  /** The runs that gave an interval, and those whose interval lay wholly above or below the level. */
  given: number;
  above: number;
  below: number;
  width: number;
}

const SHORTEST = 2 ** 15;
const REFERENCE = { samples: 2 ** 22, sectors: 6, seed: 10 ** 6 };

/** The energies hold to one unit of their last digit. */
function knownOf(multiplet: number[], ...pairs: [L: number, energy: number][]): Known[] {
  return pairs.map(([angularMomentum, energy]) => ({
    multiplet,
    angularMomentum,
    lower: energy - 1e-6,
    upper: energy + 1e-6,
  }));
}

// The levels of three anyons are from a diagonalisation, and the others are N + L.
const SEMIONS = knownOf([3], [1.5, 4.5], [-0.5, 5.302093], [-1.5, 5.302093]);

export const CASES: Case[] = [
  { options: { particles: 3, alpha: 1 / 2, samples: SHORTEST }, known: SEMIONS },
  { options: { particles: 3, alpha: 1 / 2, time: 0.4 }, known: SEMIONS },
  {
    options: { particles: 3, alpha: 1 / 2, samples: SHORTEST, estimator: 'count' },
    known: SEMIONS,
  },
  {
    options: { particles: 3, alpha: 3 / 4, samples: SHORTEST },
    known: knownOf([3], [-0.75, 5.079483], [2.25, 5.25], [0.25, 5.627278]),
  },
  {
    options: { particles: 3, alpha: 1 / 3, flavours: 2, samples: SHORTEST },
    known: knownOf([2, 1], [0, 4.139401], [-1, 4.510639], [2, 5]),
  },
  { options: { particles: 4, alpha: 2 / 3, samples: SHORTEST } },
  { options: { particles: 5, alpha: 1 / 2, samples: SHORTEST } },
  { options: { particles: 6, alpha: 1 / 3, samples: SHORTEST }, known: knownOf([6], [5, 11]) },
];

async function referenceFor(options: LevelsOptions): Promise<Known[]> {
  const { samples, sectors, seed } = REFERENCE;
  return (await sampledLevels({ ...options, samples, seed })).levels.slice(0, sectors);
}

export async function coverageOf({ options, known }: Case, seeds: number): Promise<Coverage[]> {
  const runs: Level[][] = [];
  for (let seed = 1; seed <= seeds; seed++)
    runs.push((await sampledLevels({ ...options, seed })).levels);
  return (known ?? (await referenceFor(options))).map((level) => {
    const isOwn = ({ multiplet, angularMomentum }: Level): boolean =>
      `${multiplet} ${angularMomentum}` === `${level.multiplet} ${level.angularMomentum}`;
    const found = runs.flatMap((own) => own.filter(isOwn));
    return {
      level,
      given: found.length,
      above: found.filter(({ lower }) => lower > level.upper).length,
      below: found.filter(({ upper }) => upper < level.lower).length,
      width: median(found.map(({ lower, upper }) => upper - lower)),
    };
  });
}

export async function printLevelsCoverage(): Promise<void> {
  const rows: string[][] = [];
  for (const own of CASES) {
    const { particles, alpha, time, estimator } = own.options;
    const run = time ? `${time} s` : (estimator ?? 'smooth');
    for (const { level, given, above, below, width } of await coverageOf(own, 200)) {
      rows.push([
        ...[
          particles,
          fractionText(alpha),
          run,
          level.multiplet.join(' '),
          level.angularMomentum,
        ].map(String),
        own.known ? 'known' : (level.upper - level.lower).toPrecision(2),
        width?.toPrecision(2) ?? '–',
        ...[given, above, below].map(String),
      ]);
    }
  }
  printTable(
    'The intervals of 200 seeds',
    ['N', 'α', 'run', 'multiplet', 'L', 'reference', 'median width', 'given', 'above', 'below'],
    rows,
  );
}
