// Compiles polynomials in complex registers into straight-line programs that either engine runs.
import { groupedBy, sumOf } from '../values/list';

/**
 * The first registers hold the inputs. Each step fills the next one with
 * constant + Σ number × register + Σ register × register.
 */
export interface Program {
  inputs: number;
  /** For each step: how many terms of either kind it has, and then their registers. */
  steps: Uint32Array;
  /** For each step: its constant, and then the numbers of its first sum. */
  numbers: Float64Array;
  outputs: Uint32Array;
}

/** Stands for a factor that is 1. */
export const ONE = -1;

export interface Monomial {
  coefficient: number;
  factors: readonly number[];
}

/** A register, with the digits by which `sum` and `product` find the parts that sets share. */
export interface Keyed {
  register: number;
  key: readonly number[];
}

export class ProgramBuilder {
  private readonly steps: number[] = [];
  private readonly numbers: number[] = [];
  /** The register of each step, so that none is made twice. */
  private readonly known = new Map<string, number>();

  constructor(private readonly inputs: number) {}

  times(a: number, b: number): number {
    if (a === ONE) return b;
    return b === ONE ? a : this.step(0, [], [], [a, b]);
  }

  plus(a: number, b: number): number {
    return this.step(0, [1, 1], [a, b], []);
  }

  /** The sum of one or more registers, with their keys ascending. */
  sum(items: readonly Keyed[]): number {
    return this.fold(items, (a, b) => this.plus(a, b));
  }

  /** The product of any registers, with their keys ascending. */
  product(items: readonly Keyed[]): number {
    return items.length === 0 ? ONE : this.fold(items, (a, b) => this.times(a, b));
  }

  /** By Horner's rule, in the order of each monomial's factors. */
  polynomial(monomials: readonly Monomial[]): number {
    const { scale, register } = this.horner(monomials, 0);
    return register === ONE ? this.step(scale, [], [], []) : this.registerOf({ scale, register });
  }

  finish(outputs: readonly number[]): Program {
    return {
      inputs: this.inputs,
      steps: Uint32Array.from(this.steps),
      numbers: Float64Array.from(this.numbers),
      outputs: Uint32Array.from(outputs),
    };
  }

  /** Splits off the items whose first digit that varies is highest. */
  private fold(items: readonly Keyed[], join: (a: number, b: number) => number): number {
    if (items.length === 1) return items[0].register;
    const last = items.at(-1)!.key;
    const place = last.findIndex((digit, i) => digit !== items[0].key[i]);
    const cut = items.findIndex(({ key }) => key[place] === last[place]);
    return join(this.fold(items.slice(0, cut), join), this.fold(items.slice(cut), join));
  }

  private horner(monomials: readonly Monomial[], depth: number): Scaled {
    const byFactor = groupedBy(monomials, ({ factors }): number | undefined => factors[depth]);
    let constant = sumOf(byFactor.get(undefined)?.map(({ coefficient }) => coefficient) ?? []);
    const factors = [...byFactor.keys()].filter((factor) => factor !== undefined);
    const scaled: Scaled[] = [];
    const products: number[] = [];
    for (const factor of factors.sort((a, b) => a - b)) {
      const rest = this.horner(byFactor.get(factor)!, depth + 1);
      if (rest.scale === 0) continue;
      if (factor === ONE && rest.register === ONE) constant += rest.scale;
      else if (factor === ONE) scaled.push(rest);
      else if (rest.register === ONE) scaled.push({ scale: rest.scale, register: factor });
      else products.push(factor, this.registerOf(rest));
    }
    if (products.length === 0 && scaled.length === 0) return { scale: constant, register: ONE };
    if (products.length === 0 && scaled.length === 1 && constant === 0) return scaled[0];
    const [numbers, registers] = [scaled.map((s) => s.scale), scaled.map((s) => s.register)];
    return { scale: 1, register: this.step(constant, numbers, registers, products) };
  }

  private registerOf({ scale, register }: Scaled): number {
    return scale === 1 ? register : this.step(0, [scale], [register], []);
  }

  private step(constant: number, numbers: number[], scaled: number[], products: number[]): number {
    const key = `${constant};${numbers};${scaled};${products}`;
    if (!this.known.has(key)) {
      this.known.set(key, this.inputs + this.known.size);
      this.steps.push(scaled.length, products.length / 2, ...scaled, ...products);
      this.numbers.push(constant, ...numbers);
    }
    return this.known.get(key)!;
  }
}

interface Scaled {
  scale: number;
  register: number;
}
