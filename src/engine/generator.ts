// The generating vector of the lattice that `smooth` takes its points from.
import { particleCount, type Partition } from '../combinatorics/partitions';
import { MAX_PARTICLES, MAX_SLICES } from './problem';

export const MAX_WORDS = MAX_SLICES * (2 * MAX_PARTICLES - 1) + 1;

/** Printed by scripts/lattice.mjs. The earlier a component, the better its projections. */
const COMPONENTS = [
  1, 1003713107, 2955540419, 2716339843, 3769457673, 3838591843, 3215139317, 2817095819, 2444578347,
  3169343593, 1654573421, 116010717, 721354063, 2764811883, 2614325039, 1012220047, 3253948633,
  1747748071, 3130303595, 3702348211, 1485561515, 3602606241, 1413714695, 3003432269, 654350201,
  3532289941, 1829593793, 1184588545, 3215918981, 1869746317, 1510353599, 3507064583, 2725901881,
  2629867921, 2028437007, 3645865703, 541950005, 2929010143, 3530382239, 2959826277, 2227494251,
  3627112709, 326407677, 1892867381, 505259783, 3297986319, 3474507103, 2547119051, 343767623,
  4154298345, 1418621151, 3334872833, 84983379, 295790075, 643868611, 1700391289, 1581771829,
  475868367, 88641121, 608424319, 1837819707, 1523184097, 3992884415, 2017370727, 1488017359,
  1153279165, 3240167961, 3366955585, 387273021, 3169941727, 3692056751, 202576949, 3927898429,
  3982889225, 2245948549, 4021643783, 1083815097, 995731637, 4102529725, 719575657, 24730623,
  1059670017, 1445901615, 113601149, 1120701931, 192886971, 2635386523, 4247157233, 947178129,
  3728522507, 973431419, 3001203599, 2224313613, 3871463543, 10488025, 1832420905, 1871940863,
  1381710823, 97589835, 207156963, 3967927675, 1519145393, 3124857231, 2588300415, 4130243939,
  4056398333, 2767747437, 2847424905, 1597117459, 3154303341, 968093073, 2113771399, 2384783971,
  1591043949, 3153043827, 3554591761, 2741956363, 3009583515, 802321165, 99320865, 1830677341,
  1392785221, 3311014683, 2203114479, 2513920193, 2491506251, 976764081, 1017141387, 3454881463,
  2429518303, 2675198021, 2586537241, 2199417289, 3399465357, 1198547717, 307597071, 1993791563,
  3395407013, 341964427, 421002731, 1954043653, 1748015419, 2411721015, 470846423, 1738533177,
  737910795, 3540841247, 3064799741, 3197581695, 3577627035, 3323203045,
];

function shuffled(items: readonly number[], seed: number): number[] {
  const result = [...items];
  for (let i = result.length - 1, state = seed; i > 0 && seed !== 0; i--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const other = (Math.imul(state, state | 1) >>> 8) % (i + 1);
    [result[i], result[other]] = [result[other], result[i]];
  }
  return result;
}

// The first words of a sample have another use in each kind of job.
/** In the plane this word picks the kind of spanning tree. */
export const TREE_WORD = 0;
/** This word would give the first angle. Only a box prefers a direction, so elsewhere it is spare. */
const FIRST_ANGLE_WORD = 2;
/** At a meeting, the spare word picks the cycles that shrink. */
export const MEETING_CYCLES_WORD = FIRST_ANGLE_WORD;
/** A trap has no tree, so that word and the spare one place the centre of mass. */
export const CENTRE_RADIUS_WORD = TREE_WORD;
export const CENTRE_ANGLE_WORD = FIRST_ANGLE_WORD;
/** Twisted paths have no centre of mass. That word picks their twist. */
export const TWIST_WORD = TREE_WORD;

/** What a sample draws besides its durations and its positions. */
export interface Choices {
  box?: boolean;
  /** Set if there are several kinds of tree. */
  tree?: boolean;
  meeting?: boolean;
  /** The centre of mass in a trap. */
  centre?: boolean;
  twist?: boolean;
}

/**
 * Gives the best components to the words that are read, in the order that `shuffle` picks. Every
 * order is as good a lattice, but some resonate with a given integrand.
 */
export function generatorFor(
  partition: Partition,
  insertions: number,
  shuffle: number,
  { box = false, tree = false, meeting, centre, twist = false }: Choices,
): Uint32Array {
  // The last word picks the place of the longest slice in a box, or else the time of a meeting.
  const lastWord = (insertions + 1) * (2 * particleCount(partition) - 1);
  const shapesPaths = (word: number): boolean => {
    if (word === TREE_WORD) return twist || (tree && !box);
    if (word === FIRST_ANGLE_WORD || word === lastWord) return box;
    return true;
  };
  const mainWords = Array.from({ length: lastWord + 1 }, (_, word) => word).filter(shapesPaths);
  const minorWords = [
    ...(meeting ? [lastWord, MEETING_CYCLES_WORD] : []),
    ...(centre ? [CENTRE_RADIUS_WORD, CENTRE_ANGLE_WORD] : []),
  ];
  const generator = new Uint32Array(MAX_WORDS);
  [...shuffled(mainWords, shuffle), ...minorWords].forEach(
    (word, rank) => (generator[word] = COMPONENTS[rank]),
  );
  return generator;
}
