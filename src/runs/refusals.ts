// What the methods refuse alike, when a run file cannot give what is asked of it.
import { InputError } from '../values/errors';
import { fractionText } from '../values/number';
import type { Settings, View } from './run';
import { checkFlavourScope } from './scope';

export function contradictionError(given: string, file: string, held: string): InputError {
  return new InputError(
    `${given} contradicts ${file}, which has ${held}: leave that option out, or write to another file`,
  );
}

/** A run in a trap is tuned for its flavours, and with one flavour its swaps would give wrong values for more. */
export function checkTrappedFlavours({ system, flavours }: Settings, view: View): void {
  checkFlavourScope(system, view.flavours);
  if (view.flavours === undefined || view.flavours === flavours) return;
  throw new InputError(
    `this run has flavours ${flavours}, and in a trap other flavours need a new run`,
  );
}

/** For a run that gives energy levels. `missing` is an α of the view that it lacks. */
export function checkViewOfLevels(settings: Settings, view: View, missing?: number): void {
  const { command } = settings.method;
  checkTrappedFlavours(settings, view);
  const refused = ['temperature', 'quantities', 'covariance', 'against'] as const;
  const name = refused.find((option) => view[option]);
  if (name) throw new InputError(`${name} is not for a run of ${command}: leave it out`);
  if (missing === undefined) return;
  const text = fractionText(missing);
  throw new InputError(
    `this run did not sample alpha ${text}: add it with ${command} --alpha ${text} and the run file as --out`,
  );
}
