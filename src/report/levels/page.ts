// What the page of a run of levels says.
import { levelsResultSteps } from '../../methods/twisted/result';
import type { TwistedRun } from '../../methods/twisted/run';
import { atOnce } from '../../values/steps';
import type { Block, Page } from '../page/page';
import { alphaMeaning, figuresSection, text, warning } from '../page/sections';
import { trapSubject } from '../trap/text';
import { levelsFigures } from './figures';
import { groundStateTable, lowLevelTables } from './text';

export function levelsPage(data: TwistedRun): Page {
  const result = atOnce(levelsResultSteps(data));
  const meaning = text(
    `The potential is ½mω²r². ${alphaMeaning(result.options.model)} ` +
      'Energies are in ħω, and L is the angular momentum about the centre of mass. ' +
      'Brackets and bars are confidence intervals of at least 95 %. Values without brackets are exact.',
  );
  const tables = [
    groundStateTable(result),
    ...[...new Set(result.alpha)].flatMap((alpha) => lowLevelTables(result, alpha)),
  ];
  return {
    title: `The levels of ${trapSubject(result)}`,
    opening: [meaning, ...result.warnings.map(warning)],
    sections: [
      figuresSection('Figures', levelsFigures(result)),
      { heading: 'Tables', blocks: tables.map((table): Block => ({ kind: 'table', table })) },
    ],
  };
}
