import type { Problem } from '../../engine/problem';
import type { Tally } from '../tally';
import type { Piece } from './cover';

export interface Input<Held> {
  path: string;
  settings: Held;
  tallies: Pick<Tally, 'problem' | 'held' | 'apart'>[];
}

export interface Part<Integral extends Problem = Problem> extends Piece {
  problem: Integral;
  apart?: true;
}

/** What the output holds of one partition by one estimator, in one variant and for one group of α. */
export interface Sum {
  problem: Problem;
  /** Every input's tally of this partition, estimator and variant. */
  offered: Part[];
  taken: Part[];
  /** The chunks that overlapping sums leave out. */
  lostChunks: number;
}
