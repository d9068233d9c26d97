import { GROUND_OPTIONS, parseGroundOptions } from '../../api/options/run';
import { durationText } from '../../values/time';
import type { Subcommand } from '../options';
import { sampleAndPrint } from '../sampling';

function announce(seconds: number): void {
  process.stderr.write(`Searching for up to ${durationText(seconds)}, as no --time was given\n`);
}

export const SUBCOMMAND: Subcommand = {
  description: 'search for the ground state of 2 to 50 anyons in a harmonic trap',
  options: GROUND_OPTIONS,
  action: ({ options, format }) =>
    sampleAndPrint({ ...parseGroundOptions(options), onUsualTime: announce }, format),
};
