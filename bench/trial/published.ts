// The shipped ground states.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Cloud } from '../../dist/gas/zero-temperature/extrapolation';
import type { Energy, GroundState } from '../../dist/methods/trial/types';
import { groupedBy } from '../../dist/values/list';
import { PACKAGE_ROOT } from '../../dist/values/package';

export const GROUND_CSV = join(PACKAGE_ROOT, 'data', 'ground.csv');
export const CLOUDS_JSON = join(PACKAGE_ROOT, 'data', 'clouds.json');

/** Smaller clouds are nearly all edge, and would only add to the scatter of the fit. */
const LEAST_IN_CLOUD = 8;

export interface PublishedState extends Omit<GroundState, 'candidates' | 'energy'> {
  flavours: number;
  energy: Energy;
  pairing?: Energy;
}

export function publishedStates(): PublishedState[] {
  const [header, ...lines] = readFileSync(GROUND_CSV, 'utf8').trim().split(/\r?\n/);
  const names = header.split(',');
  return lines.map((line) => {
    // Only the name of a trial state has commas, and it is then in quotes.
    const cells = [...line.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g)].map((m) => m[1] ?? m[2]);
    const textAt = (name: string): string => cells[names.indexOf(name)];
    const numberAt = (name: string): number => parseFloat(textAt(name));
    const energyAt = (name: string): Energy => ({
      value: numberAt(name),
      error: numberAt(`${name}_error`),
    });
    return {
      particles: numberAt('particles'),
      flavours: numberAt('flavours'),
      alpha: numberAt('alpha'),
      coulomb: numberAt('coulomb'),
      populations: textAt('populations').match(/\d+/g)!.map(Number),
      angularMomentum: numberAt('angularMomentum'),
      trialState: textAt('trialState'),
      upper: energyAt('upper'),
      energy: energyAt('energy'),
      pairing: textAt('pairing') === '' ? undefined : energyAt('pairing'),
    };
  });
}

/** What `eos` extrapolates at temperature 0. It reads them as JSON, which a bundler takes along. */
export function publishedClouds(): Cloud[][] {
  const states = publishedStates().filter(
    ({ flavours, particles, alpha }) =>
      flavours === 1 && particles >= LEAST_IN_CLOUD && alpha > 0 && alpha < 1,
  );
  return [...groupedBy(states, ({ alpha }) => alpha).values()].map((ofAlpha) =>
    ofAlpha.map(({ particles, energy }) => ({ particles, ...energy })),
  );
}
