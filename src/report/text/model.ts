// What the output says of non-abelian anyons.
import { modelOf, type ModelName } from '../../theory/models';
import { formatNumber, ratioText } from '../../values/number';

/** As in "3 Ising anyons". */
export function anyonsText(model: ModelName | undefined): string {
  return model ? `${modelOf(model).title} anyons` : 'anyons';
}

/** Says what α means. Empty for abelian anyons. */
export function modelNotes(name: ModelName | undefined): string[] {
  if (!name) return [];
  const { channels, dimension, period } = modelOf(name);
  const [vacuum, other] = channels.map(({ statistics }) => ratioText(statistics, period));
  const ofOther = other === undefined ? '' : ` and ${other} in the other`;
  return [
    `α is an extra abelian phase, modulo 2. The quantum dimension is ${formatNumber(dimension)}`,
    `A counterclockwise exchange gives the phase e^(iπ(a + α)), with a = ${vacuum} in the vacuum channel${ofOther}`,
  ];
}
