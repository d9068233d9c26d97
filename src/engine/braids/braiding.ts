// What the kernels read to take the trace of a braid.
//
// A state of n strands is a list of doubled spins: that of no strand, of the first one, of the first
// two, and so on. An exchange to the power p is a phase times 1 + (rᵖ − 1) V. There V projects the two
// strands onto the vacuum, and r is the ratio of the phases of the two channels.
import { quantumNumber, type AnyonModel } from '../../theory/models';
import { endsOf } from '../../values/list';

export const MAX_STRANDS = 6;

/** The lists have the states and projectors of one strand, then those of two, and so on. */
export interface Braiding {
  /** For each p in the period: the phase and rᵖ − 1, each as [real, imaginary]. */
  phases: Float64Array;
  /** The states of n strands end at entry n. */
  stateEnds: Uint32Array;
  /** The rank of a state's total spin, and its place among the states of that spin. */
  stateSpins: Uint32Array;
  stateColumns: Uint32Array;
  /** The quantum dimension of its total spin. */
  stateWeights: Float64Array;
  /** V is a sum of projectors. For n strands and the place i, they start at entry pairIndex(i, n − 1). */
  projectorEnds: Uint32Array;
  /** Each projects onto a vector in two states, and these are its two parts. */
  projectorStates: Uint32Array;
  projectorParts: Float64Array;
  /** What multiplies a weighted trace in the record. */
  traceScale: number;
}

type State = number[];

function statesOf(level: number, strands: number): State[] {
  if (strands === 0) return [[0]];
  return statesOf(level, strands - 1).flatMap((state) =>
    [state.at(-1)! - 1, state.at(-1)! + 1]
      .filter((spin) => spin >= 0 && spin <= level)
      .map((spin) => [...state, spin]),
  );
}

/** A vector in only one state names that state twice, the second time with the part 0. */
function projectorsOf(
  { level, dimension }: AnyonModel,
  states: readonly State[],
  place: number,
): { states: number[]; parts: number[] }[] {
  return states.flatMap((state, index) => {
    const [before, middle, after] = state.slice(place);
    if (before !== after) return [];
    const partOf = (spin: number): number =>
      Math.sqrt(quantumNumber(level, spin + 1) / (dimension * quantumNumber(level, before + 1)));
    const opposite = 2 * before - middle;
    const partner = states.map(String).indexOf(String(state.with(place + 1, opposite)));
    if (partner < 0) return [{ states: [index, index], parts: [1, 0] }];
    return partner > index
      ? [{ states: [index, partner], parts: [middle, opposite].map(partOf) }]
      : [];
  });
}

/** A path weighs e^(−iπaQ), which is the conjugate of what a state gains. */
function phasesOf({ vacuum, other, period }: AnyonModel): Float64Array {
  const rows = Array.from({ length: period }, (_, power) => {
    const [shared, ratio] = [other, vacuum - other].map(
      (statistics) => -Math.PI * statistics * power,
    );
    return [Math.cos(shared), Math.sin(shared), Math.cos(ratio) - 1, Math.sin(ratio)];
  });
  return Float64Array.from(rows.flat());
}

/** The record divides a weighted trace by the quantum dimension to the power `scalePower`. */
export function braidingOf(model: AnyonModel, strands: number, scalePower: number): Braiding {
  const byStrands = Array.from({ length: strands }, (_, n) => statesOf(model.level, n + 1));
  const spins = byStrands.map((states) => states.map((state) => state.at(-1)!));
  const columns = spins.flatMap((list) =>
    list.map((spin, s) => list.slice(0, s).filter((earlier) => earlier === spin).length),
  );
  const byPlace = byStrands.flatMap((states, n) =>
    Array.from({ length: n }, (_, place) => projectorsOf(model, states, place)),
  );
  return {
    phases: phasesOf(model),
    stateEnds: Uint32Array.of(0, ...endsOf(byStrands)),
    stateSpins: Uint32Array.from(spins.flat(), (spin) => spin >> 1),
    stateColumns: Uint32Array.from(columns),
    stateWeights: Float64Array.from(spins.flat(), (spin) => quantumNumber(model.level, spin + 1)),
    projectorEnds: Uint32Array.of(0, ...endsOf(byPlace)),
    projectorStates: Uint32Array.from(byPlace.flat().flatMap(({ states }) => states)),
    projectorParts: Float64Array.from(byPlace.flat().flatMap(({ parts }) => parts)),
    traceScale: model.dimension ** -scalePower,
  };
}
