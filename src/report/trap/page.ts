// What the page of a trap says.
import type { TrapResult } from '../../methods/thermal/types';
import type { Page } from '../page/page';
import { ERROR_MEANING, plainPage } from '../page/sections';
import { wordingOf } from '../statistics/table';
import { trapCharts } from './figures';
import { stateTables, trapNotes, trapSubject } from './text';

export const CAPTIONS = {
  energy: {
    name: 'energy',
    title: 'Energy',
    caption: 'Of all the particles, with the zero-point energy.',
  },
  heatCapacity: {
    name: 'heat-capacity',
    title: 'Heat capacity',
    caption: 'Of all the particles, at a fixed frequency of the trap.',
  },
  density: {
    name: 'density',
    title: 'Density',
    caption: 'Particles for each unit of area, in the trap’s length ℓ = √(ħ/mω).',
  },
  pairDistance: {
    name: 'pair-distance',
    title: 'Pair distances',
    caption: 'The probability for each unit of distance between two particles.',
  },
};

export function trapPage(result: TrapResult): Page {
  const meaning =
    `The potential is ½mω²r². ${wordingOf(result.options).alphaMeaning} ` +
    `Energies are in ħω, and temperatures in ħω/k. ${ERROR_MEANING} Values without brackets are exact.`;
  const figures = Object.entries(CAPTIONS).flatMap(([quantity, captions]) =>
    trapCharts(result, { quantities: [quantity] }).map((chart) => ({ ...captions, chart })),
  );
  return plainPage(
    trapSubject(result),
    meaning,
    result,
    figures,
    stateTables(result),
    trapNotes(result),
  );
}
