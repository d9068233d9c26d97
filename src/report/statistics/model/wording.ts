import type { ModelGroundState } from '../../../methods/twisted/types';
import type { NonAbelian } from '../../../systems/system';
import { modelOf, type ModelName } from '../../../theory/models';
import { formatNumber, ratioText } from '../../../values/number';
import { inTurns } from '../../../values/steps';
import { ONE_SPECIES_EOS } from '../../eos/one-species';
import { ALPHA_AXIS } from '../../figures/series';
import { gasTables } from '../../text/gas';
import { textOf, type Cell } from '../../text/table';
import type { Sectors, Wording } from '../wording';

/** The total charges of the models that are known by them, by twice the total spin. */
const CHARGES: Partial<Record<ModelName, string[]>> = {
  ising: ['1', 'σ', 'ψ'],
  fibonacci: ['1', 'τ', 'τ', '1'],
};

function spinSectors(model: ModelName): Sectors {
  const { channels, period } = modelOf(model);
  const charges = CHARGES[model];
  const heading = charges ? 'charge' : 'spin';
  const cellOf = ({ totalSpin }: ModelGroundState): Cell => {
    if (totalSpin === null) return undefined;
    return charges ? charges[2 * totalSpin] : { numeral: ratioText(totalSpin) };
  };
  return {
    heading,
    cellOf,
    legendOf: (entry: ModelGroundState) => `${heading} ${textOf(cellOf(entry))}`,
    csvColumn: 'totalSpin',
    csvCellOf: ({ totalSpin }: ModelGroundState) => totalSpin ?? undefined,
    momentumDenominator: period,
    pairPhases: channels.map(({ statistics }) => statistics),
  };
}

export function modelWording({ model }: NonAbelian): Wording {
  const { title, channels, dimension, period } = modelOf(model);
  const [vacuum, other] = channels.map(({ statistics }) => ratioText(statistics, period));
  const ofOther = other === undefined ? '' : ` and ${other} in the other`;
  const notes = [
    `α is an extra abelian phase, modulo 2. The quantum dimension is ${formatNumber(dimension)}`,
    `A counterclockwise exchange gives the phase e^(iπ(a + α)), with a = ${vacuum} in the vacuum channel${ofOther}`,
  ];
  const wording: Wording = {
    anyons: `${title} anyons`,
    alphaMeaning: `${notes.join('. ')}.`,
    notes,
    alphaAxis: { ...ALPHA_AXIS, title: 'Extra abelian phase α' },
    csvColumns: { model },
    sectors: spinSectors(model),
    gas: {
      tablesOf: (result) => gasTables(result, wording.anyons),
      sheetOf: async (...run) => inTurns((await import('./figures')).modelSheet(...run, wording)),
      pageOf: async (...run) => (await import('./page')).modelPage(...run, wording),
    },
    eos: ONE_SPECIES_EOS,
  };
  return wording;
}
