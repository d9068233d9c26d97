// The approximations of `smooth` in the trap, where the cold and the sign magnify them.
import { errorOf, linearCombination, type Measured } from '../../dist/analysis/measured';
import { MAX_SLICES } from '../../dist/engine/problem';
import type { Isotherm } from '../../dist/methods/thermal/isotherm';
import { ALLOWANCE_SHIFT, rowsAt, TRAP_SHIFTS } from '../../dist/methods/thermal/means';
import { cpuSecondsOf } from '../../dist/paths/tally';
import { formatMeasured, fractionText } from '../../dist/values/number';
import { printTable, rounded } from '../print';
import { onlyTerm } from '../sampling';
import type { Shift } from '../shifts';
import { FINE_GRID, WIDE_RANGE } from '../systematics';
import { sampleTrap, type Variant } from './sampling';

export interface State {
  particles: number;
  temperature: number;
  alpha: number;
}

const state = (particles: number, temperature: number, alpha: number): State => ({
  particles,
  temperature,
  alpha,
});

/** The deepest that are allowed, then the coldest near bosons, the deepest near fermions, and the warmest. */
export const EXTREMES = [
  state(3, 0.1, 1 / 2),
  state(4, 0.15, 1 / 2),
  state(6, 0.3, 1 / 2),
  state(8, 0.49, 1 / 2),
  state(8, 0.1, 1 / 16),
  state(3, 0.12, 255 / 256),
  state(4, 0.22, 15 / 16),
  state(4, 0.2, 3 / 4),
  state(8, 0.72, 15 / 16),
  state(4, 1, 1 - 2 ** -16),
  state(4, 50, 1 / 2),
];

const FINEST: Variant = { tuning: () => ({ ...FINE_GRID, ...WIDE_RANGE }) };
const HOUR = 3600;

async function sampled(
  { particles, temperature, alpha }: State,
  chunks: number,
  variant?: Variant,
): Promise<[Measured, Isotherm]> {
  const isotherm = await sampleTrap(
    { particles, temperature: [temperature], alpha: [alpha] },
    chunks,
    variant,
  );
  return [rowsAt(isotherm, alpha, 2)[0], isotherm];
}

function errorFrom({ shifts }: Measured, isAllowance: boolean): number {
  return Math.hypot(
    ...shifts.filter((_, k) => (k % TRAP_SHIFTS === ALLOWANCE_SHIFT) === isAllowance),
  );
}

/** How far Z of a run lies from that of a `better` one on the same paths, in units of its allowance. */
export async function shiftOfZ(at: State, chunks: number, better: Variant): Promise<Shift> {
  const [[used], [other]] = [await sampled(at, chunks), await sampled(at, chunks, better)];
  const difference = linearCombination([1, -1], [used, other]);
  const allowance = errorFrom(used, true);
  return { value: difference.value / allowance, error: errorFrom(difference, false) / allowance };
}

/** The error of Z after a CPU hour, or after `allChunks`, if it fell as one over the root of the time. */
async function errorOfLongRun(
  at: State,
  chunks: number,
  allChunks?: number,
): Promise<{ error: number; allowance: number }> {
  const [Z, { tallies }] = await sampled(at, chunks);
  const allowance = errorFrom(Z, true);
  const done = allChunks ? chunks / allChunks : cpuSecondsOf(tallies) / HOUR;
  return { error: Math.hypot(allowance, errorFrom(Z, false) * Math.sqrt(done)), allowance };
}

/** What the first term that no run reaches adds to Z, in units of that error. */
export async function unreachedTerm(at: State, chunks: number, allChunks?: number): Promise<Shift> {
  const { error } = await errorOfLongRun(at, chunks, allChunks);
  const [term] = await sampled(at, chunks, {
    tuning: (problem) => onlyTerm(problem, MAX_SLICES - 1),
  });
  return { value: term.value / error, error: errorOf(term) / error };
}

export async function printTrapSystematics(): Promise<void> {
  const text = ({ value, error }: Shift): string => formatMeasured(value, Math.max(error, 0.002));
  const rows: string[][] = [];
  for (const at of EXTREMES) {
    const chunks = 2 ** (13 - at.particles);
    const { error, allowance } = await errorOfLongRun(at, chunks);
    rows.push([
      ...[at.particles, at.temperature, at.alpha].map(fractionText),
      text(await shiftOfZ(at, 4 * chunks, FINEST)),
      text(await shiftOfZ(at, Math.max(8, chunks / 4), { target: 'ts' })),
      rounded(Number((error / allowance).toPrecision(2))),
      text(await unreachedTerm(at, chunks)),
    ]);
  }
  printTable(
    'The trap: shifts of Z in allowances, and the unreached term in errors of a CPU hour',
    ['N', 'T', 'α', 'table and limits', 'float32', 'error after an hour', 'n = 9'],
    rows,
  );
}
