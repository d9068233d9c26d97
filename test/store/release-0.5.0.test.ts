// The parameters in a file of `ground` mean something only as long as the trial states stay as they were.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { trialJobOf } from '../../src/engine/trial/job';
import { openTrialEngine } from '../../src/engine/trial/open';
import { measureBound } from '../../src/methods/trial/measure';
import { physicsOf, trialStateOf } from '../../src/methods/trial/search/search';
import { rankingOf } from '../../src/methods/trial/search/standing';
import { Walkers } from '../../src/methods/trial/walkers';
import { readRunFile } from '../../src/store/file';
import { FIXTURES } from './support';

test('its best states still have the energies that it stored', async () => {
  const { searches, settings } = await readRunFile(join(FIXTURES, 'version-9-ground.json'));
  const engine = openTrialEngine({ threads: 1 });
  onTestFinished(() => engine.close());
  const kinds = [];
  for (const search of searches) {
    const [{ candidate }] = rankingOf(search.candidates);
    const job = trialJobOf(trialStateOf(physicsOf(search, settings.flavours), candidate.family));
    const walkers = new Walkers(engine, job, { count: 256, seed: 1, stream: 0 });
    const now = await measureBound(walkers, candidate.parameters, 100);
    const { bound: stored } = candidate.measurements.at(-1);
    const error = Math.hypot(now.error, stored.error);
    expect(Math.abs(now.value - stored.value)).toBeLessThan(4 * error);
    expect(error).toBeLessThan(0.005);
    kinds.push(candidate.family.kind);
  }
  expect(kinds).toEqual(['condensates', 'determinants']);
});
