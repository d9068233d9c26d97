// How cold a trap can be resolved in a given CPU time, estimated from short runs.
import { depthOf } from '../../dist/engine/trap/ideal';
import { LEAST_RESOLUTION } from '../../dist/methods/statistics/kind';
import { ALLOWANCE_SHIFT, rowsAt, TRAP_SHIFTS } from '../../dist/methods/thermal/means';
import { COLDEST_SAMPLED, isInReach } from '../../dist/methods/thermal/reach';
import { defaultAlphas } from '../../dist/systems/statistics/grid';
import { sumOf } from '../../dist/values/list';
import { printTable } from '../print';
import { sampleTrap } from './sampling';

const BUDGETS = { minute: 60, hour: 3600 };
const SUBJECTS = { 'α = ½': [0.5], 'all α = k/16': defaultAlphas().slice(1, -1) };
/** Each temperature is this times the one before. */
const COOLING = 0.85;

/** With the time shared in the best way, and Z at its rough size. */
async function secondsToResolve(
  particles: number,
  temperature: number,
  alphas: number[],
): Promise<number> {
  const isotherm = await sampleTrap(
    { particles, temperature: [temperature], alpha: alphas },
    2 ** (12 - particles),
  );
  const times = alphas.map((alpha) => {
    const { shifts } = rowsAt(isotherm, alpha, 2)[0];
    const needs = isotherm.tallies.map(
      ({ cpuSeconds }, t) =>
        Math.hypot(...shifts.subarray(t * TRAP_SHIFTS, t * TRAP_SHIFTS + ALLOWANCE_SHIFT)) *
        Math.sqrt(cpuSeconds),
    );
    return (
      (sumOf(needs) * LEAST_RESOLUTION * Math.exp(depthOf(particles, temperature, alpha))) ** 2
    );
  });
  return Math.max(...times);
}

/** For each budget. A star marks a temperature that is the coldest allowed. */
async function coldestOf(particles: number, alphas: number[]): Promise<string[]> {
  const isAllowed = (T: number): boolean =>
    T >= COLDEST_SAMPLED &&
    alphas.every((alpha) => isInReach({ particles, statistics: { kind: 'single' } }, T, alpha));
  let limit = 2;
  while (isAllowed(limit - 0.005)) limit -= 0.005;
  // From the limit upwards, until a minute is enough.
  const steps: { w: number; logSeconds: number }[] = [];
  for (
    let T = limit;
    (steps.at(-1)?.logSeconds ?? Infinity) > Math.log(BUDGETS.minute);
    T /= COOLING
  ) {
    steps.push({ w: 1 / T, logSeconds: Math.log(await secondsToResolve(particles, T, alphas)) });
  }
  return Object.values(BUDGETS).map((seconds) => {
    const k = steps.findIndex(({ logSeconds }) => logSeconds <= Math.log(seconds));
    if (k === 0) return `${limit.toFixed(2)}*`;
    const [cold, warm] = [steps[k - 1], steps[k]];
    const part = (Math.log(seconds) - warm.logSeconds) / (cold.logSeconds - warm.logSeconds);
    return (1 / (warm.w + part * (cold.w - warm.w))).toFixed(2);
  });
}

export async function printTrapReach(): Promise<void> {
  const rows: string[][] = [];
  for (let particles = 3; particles <= 8; particles++) {
    const row = [String(particles)];
    for (const alphas of Object.values(SUBJECTS)) row.push(...(await coldestOf(particles, alphas)));
    rows.push(row);
  }
  const header = Object.keys(SUBJECTS).flatMap((subject) =>
    Object.keys(BUDGETS).map((budget) => `${subject}, ${budget}`),
  );
  printTable(
    'The trap: the coldest T that a CPU minute and a CPU hour resolve',
    ['N', ...header],
    rows,
  );
}
