// Checks the options of `eos` at temperature 0.
import {
  ZERO_TEMPERATURE_QUANTITIES,
  type ZeroTemperatureQuantity,
} from '../../gas/zero-temperature/quantities';
import type { ZeroTemperatureView } from '../../report/zero-temperature/layout';
import { InputError } from '../../values/errors';
import { parseChoices } from '../../values/options';
import type { EosCall } from './eos';

function refuseUnshipped({ flavours = 1, model, trap, fractions, from }: EosCall): void {
  const refuse = (gas: string, advice: string): never => {
    throw new InputError(`at temperature 0, eos has no shipped run of ${gas}: ${advice}`);
  };
  if (model) refuse('non-abelian anyons', 'the command levels gives the ground state of a few');
  if (fractions) refuse('a mixture', 'give density in place of temperature');
  if (flavours > 1)
    refuse('anyons with flavours', 'the command ground gives up to four flavours in a trap');
  if (trap)
    refuse(
      'a wide trap',
      'leave out trap for the uniform gas, or use the command ground for up to 50 anyons',
    );
  if (from) {
    throw new InputError(
      'at temperature 0, eos reads only the shipped runs of ground, and no run file: leave out from',
    );
  }
}

function parseQuantities(value: unknown): ZeroTemperatureQuantity[] {
  // The warm gas calls its energy so.
  const names = parseChoices('quantities at temperature 0', value, [
    ...ZERO_TEMPERATURE_QUANTITIES,
    'energy',
  ]);
  return [...new Set(names.map((name) => (name === 'energy' ? 'groundState' : name)))];
}

/** Without `alphas`, the user has named none. */
export function parseZeroTemperatureOptions(call: EosCall): {
  alphas?: number[];
  view: ZeroTemperatureView;
} {
  refuseUnshipped(call);
  const { angles, quantities, compare = false } = call;
  const alphas = angles?.abelian;
  if (alphas instanceof InputError) throw alphas;
  const chosen = quantities === undefined ? undefined : parseQuantities(quantities);
  return { alphas, view: { compare, quantities: chosen } };
}
