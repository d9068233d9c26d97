// The tables and the figure of docs/results/ground.md, from the shipped CSV files.
import type { GroundResult } from '../../dist';
import { pairingOf } from '../../dist/methods/trial/result';
import type { Energy } from '../../dist/methods/trial/types';
import type { Sheet } from '../../dist/report/chart/chart';
import { groundSheet } from '../../dist/report/ground/figures';
import { formatMeasured, formatNumber, ratioText } from '../../dist/values/number';
import { publishedRows } from '../levels/published';
import { publishedStates, type PublishedState } from './published';

const twelfths = (...numerators: number[]): number[] => numerators.map((k) => k / 12);
const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, k) => first + k);

function energyText(energy?: Energy): string {
  if (!energy) return '–';
  return energy.error > 0
    ? formatMeasured(energy.value, energy.error)
    : formatNumber(energy.value, 6);
}

/** Each with its header as the first row. */
export function groundTables(): Record<string, string[][]> {
  const [states, levels] = [publishedStates(), publishedRows()];
  const isAt =
    (particles: number, flavours: number, alpha: number) =>
    (row: Pick<PublishedState, 'particles' | 'flavours' | 'alpha'>): boolean =>
      row.particles === particles &&
      row.flavours === flavours &&
      Math.abs(row.alpha - alpha) < 1e-9;
  const stateAt = (...place: Parameters<typeof isAt>): PublishedState =>
    states.find(isAt(...place))!;

  const withSector = ({ particles, alpha, angularMomentum, energy }: PublishedState): string =>
    `${energyText(energy)}, ${Math.round((alpha * particles * (particles - 1)) / 2 - angularMomentum!)}`;
  const bracket = (particles: number, alpha: number): string => {
    const { upper } = stateAt(particles, 1, alpha);
    const { lower } = levels
      .filter(isAt(particles, 1, alpha))
      .find((row) => row.kind === 'groundState')!;
    if (upper.error === 0 && lower > upper.value - 1e-9) return energyText(upper);
    return `${(Math.floor(lower * 1e4) / 1e4).toFixed(4)} to ${energyText(upper)}`;
  };
  const flavoured = (particles: number, alpha: number): string[] => {
    const state = stateAt(particles, 3, alpha);
    return [withSector(state), energyText(state.pairing)];
  };

  const alphas = twelfths(2, 3, 4, 5, 6, 8, 10);
  const beyondLevels = states.filter(
    ({ flavours, particles, alpha }) => flavours === 1 && particles > 8 && alpha === 0,
  );
  return {
    'One flavour': [
      ['N', ...alphas.map((alpha) => `α = ${ratioText(alpha)}`)],
      ...beyondLevels.map(({ particles: N }) => [
        String(N),
        ...alphas.map((alpha) => withSector(stateAt(N, 1, alpha))),
      ]),
    ],
    'Both sides': [
      ['α', ...from(3, 8).map((N) => `N = ${N}`)],
      ...twelfths(...from(4, 11)).map((alpha) => [
        ratioText(alpha),
        ...from(3, 8).map((N) => bracket(N, alpha)),
      ]),
    ],
    'Three flavours': [
      ['N', 'α = 1/3', 'pairing', 'α = 2/3', 'pairing'],
      ...from(3, 15).map((N) => [String(N), ...flavoured(N, 1 / 3), ...flavoured(N, 2 / 3)]),
    ],
  };
}

export function threeFlavourSheet(): Sheet {
  const states = publishedStates()
    .filter(({ flavours }) => flavours === 3)
    .map((state) => ({ ...state, candidates: [] }));
  // A figure reads no other fields.
  const result: Partial<GroundResult> = { flavours: 3, states, pairing: pairingOf(states) };
  return groundSheet(result as GroundResult);
}
