// What the page of a run of `ground` says.
import type { GroundResult } from '../../methods/trial/types';
import type { Block, Page } from '../page/page';
import { plainPage, text } from '../page/sections';
import { wordingOf } from '../statistics/table';
import { withMinus } from '../symbols';
import { groundSubject, hasCoulomb } from './cases';
import { groundFigures } from './figures';
import { candidateTable, searchedSectors, stateTable } from './text';

function candidateBlocks(result: GroundResult): Block[] {
  const tables = result.states
    .filter(({ candidates }) => candidates.length > 0)
    .map((state): Block => ({ kind: 'table', table: candidateTable(result, state) }));
  const explanation = text(
    'The best state of each case comes first. Most of the others were dropped before they converged.',
  );
  return tables.length > 0 ? [explanation, { kind: 'grid', blocks: tables }] : [];
}

export function groundPage(result: GroundResult): Page {
  const repulsion = hasCoulomb(result) ? ', and each pair repels with g/r' : '';
  const meaning =
    `The potential is ½mω²r²${repulsion}. ${wordingOf(result.options).alphaMeaning} ` +
    'Energies are in ħω, lengths in ℓ = √(ħ/mω), and the angular momentum L in ħ. ' +
    'The energy of a trial state is an upper bound on the ground state, and has one standard error. ' +
    `The estimate of the ground state assumes that the search has tried the right ${searchedSectors(result)}. ` +
    'Its brackets, bars and bands hold the noise and the estimated gap to the trial state.';
  const title = withMinus(`The ground state of ${groundSubject(result)}`);
  const page = plainPage(title, meaning, result, groundFigures(result), [stateTable(result)]);
  const candidates = { heading: 'Trial states', blocks: candidateBlocks(result) };
  return { ...page, sections: [...page.sections, candidates] };
}
