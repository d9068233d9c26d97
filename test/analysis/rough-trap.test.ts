import { expect, test } from 'vitest';
import { polynomialExcess, virialTerm } from '../../src/gas/eos/excess';
import { TRAP } from '../../src/gas/eos/gas';

test.each([0.05, 1, 8])(
  'the rough trap is the fine one to six digits, at the density %d',
  (density) => {
    const gas = { flavours: 1, excess: polynomialExcess([0, 0, 0.375, 0.01]) };
    const [fine, rough] = [TRAP, TRAP.rough!].map((setting) => {
      const { state, response } = setting.stateAt(gas, TRAP.pointAt(gas, density), density);
      return [...Object.values(state), ...response(virialTerm(4))];
    });
    fine.forEach((value, i) => expect(rough[i] / value).toBeCloseTo(1, 6));
  },
);
