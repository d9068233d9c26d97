// What the stages share. Ψ is many-valued, but only |Ψ| and the derivatives of ln Ψ are needed, so
// no branch cut is ever met. The stages take z = x + iy and its conjugate z̄ as independent.
import type { Contact, TrialJob } from '../../trial/job';
import type { Basis, Fractions } from './learned';
import { plus, type Value } from './tape';

export interface Point {
  z: Value;
  zBar: Value;
}

/** Its z is measured from the centre of mass, in units of the cloud's rms radius. */
export interface Particle extends Point {
  flavour: number;
  basis: Basis;
  /** e^(−|z|²/4), which falls off outside the cloud as a pair's x does with its distance. */
  x: Value;
}

/** Its z is z_i − z_j, with j < i. */
export interface BarePair extends Point {
  i: number;
  j: number;
  /** 0 for like flavours and 1 for unlike ones, which have their own learned functions. */
  kind: number;
  contact: Contact;
  t: Value;
}

/** Its t has been scaled by the local density. */
export interface Pair extends BarePair, Fractions {
  basis: Basis;
}

export interface Cloud {
  job: TrialJob;
  particles: Particle[];
  pairs: Pair[];
}

/** A number for each particle. */
export type Field = Value[];

/** Adds a term to both particles of a pair. `sign` is what the term gets when the two are swapped. */
export function addToPair(field: Field, { i, j }: BarePair, term: Value, sign: number): void {
  field[i] = plus(field[i], term);
  field[j] = plus(field[j], term, sign);
}
