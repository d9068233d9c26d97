// What the page of a run of levels says.
import type { AnyLevelsResult } from '../../methods/twisted/types';
import type { Page } from '../page/page';
import { plainPage } from '../page/sections';
import { wordingOf } from '../statistics/table';
import { trapSubject } from '../trap/text';
import { levelsFigures } from './figures';
import { groundStateTable, lowLevelTables } from './text';

export function levelsPage(result: AnyLevelsResult): Page {
  const meaning =
    `The potential is ½mω²r². ${wordingOf(result.options).alphaMeaning} ` +
    'Energies are in ħω, and L is the angular momentum about the centre of mass. ' +
    'Brackets and bars are confidence intervals of at least 95 %. Values without brackets are exact.';
  const tables = [
    groundStateTable(result),
    ...[...new Set(result.alpha)].flatMap((alpha) => lowLevelTables(result, alpha)),
  ];
  return plainPage(
    `The levels of ${trapSubject(result)}`,
    meaning,
    result,
    levelsFigures(result),
    tables,
  );
}
