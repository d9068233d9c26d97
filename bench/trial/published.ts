// The shipped ground states.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Energy, GroundState } from '../../dist/methods/trial/types';
import { PACKAGE_ROOT } from '../../dist/values/package';

export const GROUND_CSV = join(PACKAGE_ROOT, 'data', 'ground.csv');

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
