// What the page of a trap says.
import { trapResultSteps } from '../../methods/thermal/result';
import type { ThermalRun } from '../../methods/thermal/run';
import { atOnce } from '../../values/steps';
import type { Block, Page } from '../page/page';
import { alphaMeaning, figuresSection, text, warning } from '../page/sections';
import { trapFigures } from './figures';
import { stateTables, trapNotes, trapSubject } from './text';

export function trapPage(data: ThermalRun): Page {
  const result = atOnce(trapResultSteps(data));
  const meaning = text(
    `The potential is ½mω²r². ${alphaMeaning(result.options.model)} ` +
      'Energies are in ħω, and temperatures in ħω/k. ' +
      'Digits in brackets, bands and bars are one standard deviation. Values without brackets are exact.',
  );
  return {
    title: trapSubject(result),
    opening: [meaning, ...result.warnings.map(warning)],
    sections: [
      figuresSection('Figures', trapFigures(result)),
      {
        heading: 'Tables',
        blocks: [
          ...stateTables(result).map((table): Block => ({ kind: 'table', table })),
          ...trapNotes(result).map((note) => text(`${note}.`)),
        ],
      },
    ],
  };
}
