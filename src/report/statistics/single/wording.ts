import type { GroundState } from '../../../methods/twisted/types';
import { inTurns } from '../../../values/steps';
import { ONE_SPECIES_EOS } from '../../eos/one-species';
import { ALPHA_AXIS } from '../../figures/series';
import { bracketedRows } from '../../text/constant-columns';
import { gasTables } from '../../text/gas';
import type { Sectors, Wording } from '../wording';

function multipletSectors(flavours: number): Sectors {
  const labelOf = ({ multiplet }: GroundState): string => `[${multiplet}]`;
  return {
    heading: flavours > 1 ? 'multiplet' : undefined,
    cellOf: (entry: GroundState) => (entry.multiplet ? labelOf(entry) : undefined),
    legendOf: labelOf,
    csvColumn: 'multiplet',
    csvCellOf: ({ multiplet }: GroundState) => (multiplet ? bracketedRows(multiplet) : undefined),
    momentumDenominator: 1,
    pairPhases: [0],
  };
}

export function singleWording(_: unknown, flavours: number): Wording {
  const wording: Wording = {
    anyons: flavours > 1 ? `anyons with ${flavours} flavours` : 'anyons',
    alphaMeaning: 'A counterclockwise exchange gives the phase e^(iθ), with θ = πα.',
    notes: [],
    alphaAxis: ALPHA_AXIS,
    csvColumns: flavours > 1 ? { flavours } : {},
    sectors: multipletSectors(flavours),
    gas: {
      tablesOf: (result) => gasTables(result, wording.anyons),
      sheetOf: async (...run) =>
        inTurns((await import('../../figures/gas')).gasSheet(...run, wording)),
      pageOf: async (...run) => (await import('./page')).gasPage(...run, wording),
    },
    eos: ONE_SPECIES_EOS,
  };
  return wording;
}
