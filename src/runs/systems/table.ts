// Picks the kind of system, for everything that a run is.
import type { Problem } from '../../engine/problem';
import { InputError } from '../../values/errors';
import type { PlaneRun, RunData } from '../data';
import type { FlatSettings, Kind, Settings, SettingsByKind, System } from '../settings';
import { GAS } from './gas';
import type { Command, Feature, SystemKind } from './kind';
import { MIXTURE } from './mixture';
import { TRAP } from './trap';

export const KINDS: { [Name in Kind]: SystemKind<SettingsByKind[Name]> } = {
  gas: GAS,
  mixture: MIXTURE,
  trap: TRAP,
};

export function kindOf({ system }: { system: Pick<System, 'kind'> }): SystemKind<Settings> {
  return KINDS[system.kind];
}

/** Options, run files and results have no tag. Where they have no field of another kind, they mean the gas. */
export function kindNamedBy(fields: object): Kind {
  const isGiven = (name: string): boolean => Reflect.get(fields, name) !== undefined;
  const kinds = Object.keys(KINDS) as Kind[];
  return kinds.findLast((kind) => Object.keys(KINDS[kind].options).some(isGiven)) ?? 'gas';
}

/** Refuses the first of the `features` that is asked for, and that this kind cannot serve. */
export function checkServed(kind: Kind, features: Partial<Record<Feature, unknown>>): void {
  const { noun, serves } = KINDS[kind];
  for (const feature of Object.keys(features) as Feature[]) {
    if (features[feature] && serves[feature] !== true)
      throw new InputError(`${feature} cannot serve ${noun}: ${serves[feature]}`);
  }
}

/** For a feature that only the cluster expansion has. */
export function planeRunFor(feature: 'fit' | 'eos' | 'order', data: RunData): PlaneRun {
  checkServed(data.settings.system.kind, { [feature]: true });
  return data as PlaneRun;
}

export function checkSettingsServed(kind: Kind, given: FlatSettings): void {
  checkServed(kind, {
    order: given.order,
    partition: given.partition,
    'a mixture': given.coupling ?? given.masses,
    diagrams: given.integrand === 'diagrams',
    line: given.integrand === 'line',
    'placement box': given.placement === 'box',
    area: given.area,
    flavours: (given.flavours ?? 1) !== 1,
  });
}

export function settingsFrom(given: FlatSettings & { seed: number }, command?: Command): Settings {
  const kind = command === 'trap' ? 'trap' : kindNamedBy(given);
  checkSettingsServed(kind, given);
  return KINDS[kind].settingsFrom(given);
}

export function describeSystem(settings: { system: System }): string {
  return kindOf(settings).describe(settings.system);
}

/** Whether a problem sums directly all that a run needs of it at this α. */
export function servesAlpha(settings: Settings, problem: Problem, alpha: number): boolean {
  const needed = kindOf(settings).alphasToSample(settings, problem, [alpha]);
  return needed.every((own) => problem.alphas.includes(own));
}
