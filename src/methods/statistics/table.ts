import type { WithStatistics } from '../../systems/statistics/table';
import type { Statistics } from '../../systems/system';
import { MIXTURE_TREATMENT, SINGLE_TREATMENT } from './abelian';
import type { Treatment } from './kind';
import { MODEL_TREATMENT } from './model';

const TREATMENTS: { [Kind in Statistics as Kind['kind']]: Treatment<Kind> } = {
  single: SINGLE_TREATMENT,
  mixture: MIXTURE_TREATMENT,
  model: MODEL_TREATMENT,
};

export function treatmentOf({ statistics }: WithStatistics): Treatment<Statistics> {
  return TREATMENTS[statistics.kind];
}
