import type { Figure } from '../chart/chart';
import type { DescribedIntegral } from '../integrals';
import type { Study } from '../study';
import { alphaAxisUpTo, formula, imaginaryPart, monteCarlo } from './series';

const REMARKS: Partial<Record<string, string>> = {
  G22: 'The fit vanishes at α = 1/2, where the true difference does not.',
  G31: 'The fit has the opposite sign to the one printed in the paper.',
};

/** The integral less its baseline. It is even or odd about α = ½, so half the range is enough. */
export function residualFigure(study: Study, integral: DescribedIntegral): Figure {
  const { name, symbol, description, pick, baseline, remainder } = integral;
  const title = baseline ? `${symbol} − ${baseline.symbol}` : symbol;
  const caption = `${description}${baseline ? `, less ${baseline.meaning}` : ''}.`;
  return {
    name,
    title,
    caption: [caption, REMARKS[name]].filter(Boolean).join(' '),
    chart: {
      x: alphaAxisUpTo(0.5),
      y: { title, column: 'value' },
      series: [
        monteCarlo(study.result, pick, 0.5, baseline?.at),
        ...(remainder ? [formula('Paper’s fit', remainder, 0, 0.5)] : []),
        ...imaginaryPart(study, pick, 0.5),
      ],
    },
  };
}

/** The integral itself, beside its baseline. */
export function integralFigure(study: Study, integral: DescribedIntegral): Figure {
  const { name, symbol, description, pick, baseline } = integral;
  return {
    name: `${name}-whole`,
    title: symbol,
    caption: `${description}${baseline ? `, beside ${baseline.meaning}` : ''}.`,
    chart: {
      x: alphaAxisUpTo(1),
      y: { title: symbol, column: 'value' },
      series: [
        monteCarlo(study.result, pick),
        ...(baseline ? [formula(baseline.symbol, baseline.at)] : []),
        ...imaginaryPart(study, pick),
      ],
    },
  };
}
