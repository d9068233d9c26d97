import { MIXTURE_QUANTITIES } from '../../../gas/eos/gas';
import type { MixtureEos } from '../../../gas/eos/mixture';
import type { Result } from '../../../methods/cluster/types';
import { MIXTURE } from '../../../systems/statistics/mixture';
import type { Mixture } from '../../../systems/system';
import { groupedBy } from '../../../values/list';
import { labelText } from '../../../values/number';
import { SPECIES_NAMES } from '../../../values/species';
import { inTurns } from '../../../values/steps';
import { LABELS, type Panel } from '../../eos/panels';
import { ALPHA_AXIS } from '../../figures/series';
import { columnsOf, integralTables, particlesIn, tablesAcross } from '../../text/columns';
import { bracketedRows } from '../../text/constant-columns';
import type { Table } from '../../text/table';
import type { Wording } from '../wording';

/** Each order starts a table. */
function mixtureTables(result: Result, anyons: string): Table[] {
  if (!result.A) return integralTables(result, `ideal ${anyons}`);
  const orders = groupedBy(columnsOf('A', result.A, false), ([name]) => particlesIn(name));
  const title = `Virial coefficients of ideal ${anyons}, by particle numbers, in units of λ^(2N−2)`;
  return [...orders.values()].flatMap((columns) => tablesAcross(result, columns, title));
}

function mixturePanels(result: MixtureEos): Panel[] {
  const { reliable } = result;
  return MIXTURE_QUANTITIES.flatMap((quantity): Panel[] => {
    const common = { ...LABELS[quantity], quantity, reliable };
    if (quantity !== 'chemicalPotential')
      return [{ ...common, name: quantity, best: result[quantity] }];
    return result.chemicalPotential.map((best, a) => ({
      ...common,
      name: `${quantity}_${SPECIES_NAMES[a]}`,
      symbol: `${common.symbol} of ${SPECIES_NAMES[a]}`,
      latex: `${common.latex}_${SPECIES_NAMES[a]}`,
      best,
      isAbsent: result.fractions[a] === 0,
    }));
  });
}

export function mixtureWording(mixture: Mixture): Wording {
  const { coupling, masses } = mixture;
  const wording: Wording = {
    anyons: `anyons with ${MIXTURE.describe(mixture)}`,
    alphaMeaning:
      'The species are a, b, … in order. Two of them have the statistics angle πα times their coupling.',
    notes: [],
    alphaAxis: ALPHA_AXIS,
    csvColumns: { coupling: bracketedRows(...coupling), masses: bracketedRows(masses) },
    sectors: undefined,
    gas: {
      tablesOf: (result) => mixtureTables(result, wording.anyons),
      sheetOf: async (...run) => inTurns((await import('./figures')).mixtureSheet(...run, wording)),
      pageOf: async (...run) => (await import('./page')).mixturePage(...run, wording),
    },
    eos: {
      panelsOf: mixturePanels,
      headingOf: ([{ fractions, order }]: readonly MixtureEos[], anyons, atAlpha) =>
        `A mixture of ideal ${anyons}, in fractions ${fractions.map(labelText)}${atAlpha}, up to order ${order}`,
      csvColumnsOf: ({ fractions }: MixtureEos) => ({ fractions: bracketedRows(fractions) }),
    },
  };
  return wording;
}
