// Merges runs of trial states. Samples of different states cannot be added, so a merge keeps the best of each.
import { isDeepStrictEqual } from 'node:util';
import { consistencyOf } from '../../analysis/consistency';
import { refuseDifference } from '../../runs/difference';
import type { Producer } from '../../runs/provenance';
import type { Merged, MergeInput } from '../../runs/run';
import { InputError } from '../../values/errors';
import { groupedBy, leastBy } from '../../values/list';
import { caseText } from './result';
import { inOrderOf, joinedGrids, type GroundRun, type GroundSettings } from './run';
import { caseKey, streamKey, type Candidate, type Search } from './search/search';
import { nameOf, sizeOf } from './search/shapes';
import { cautiousScore, standingOf, withoutLosers } from './search/standing';
import { checkCaseCount } from './setup';

/** Whether `later` has taken every step that `earlier` has. */
function includes(later: Search | undefined, earlier: Search): boolean {
  if (!later) return false;
  const steps = new Map(later.contributions.map((each) => [streamKey(each), each.steps]));
  return earlier.contributions.every((each) => each.steps <= (steps.get(streamKey(each)) ?? 0));
}

function bestAttempt(attempts: readonly Candidate[]): Candidate {
  // Two copies of an exact level differ only in how long they were sampled.
  const byLevel = attempts.toSorted((a, b) => b.level - a.level);
  return leastBy(byLevel, (candidate) => {
    const standing = standingOf(candidate);
    return standing ? cautiousScore(standing) : Infinity;
  });
}

/** Of one case, where neither includes the other. */
function joined(a: Search, b: Search): Search {
  const attempts = groupedBy(
    [...a.candidates, ...b.candidates],
    (each) => `${nameOf(each)} ${sizeOf(each)}`,
  );
  const streams = groupedBy([...a.contributions, ...b.contributions], streamKey);
  return {
    ...a,
    candidates: withoutLosers([...attempts.values()].map(bestAttempt)),
    isSearched: a.isSearched || b.isSearched,
    contributions: [...streams.values()].map((copies) => leastBy(copies, ({ steps }) => -steps)),
  };
}

export async function mergeSearches(
  inputs: readonly MergeInput<GroundRun>[],
): Promise<Merged<GroundRun>> {
  const outlines = inputs.map(({ name, outline }) => ({
    path: name,
    settings: outline.settings as GroundSettings,
  }));
  refuseDifference(
    outlines,
    ({ settings }) => settings.flavours,
    ({ settings }) => `flavours ${settings.flavours}`,
  );
  const all = outlines.map(({ settings }) => settings);
  const grid = joinedGrids(all);
  checkCaseCount(grid.particles.length * grid.alpha.length * grid.coulomb.length);

  const searches = new Map<string, Search>();
  /** For each case, the inputs that it comes from. */
  const sources = new Map<string, string[]>();
  const producers: Producer[] = [];
  for (const { name, read } of inputs) {
    const run = await read();
    for (const search of run.searches) {
      const key = caseKey(search);
      const held = searches.get(key);
      if (includes(held, search)) continue;
      const isReplaced = !held || includes(search, held);
      searches.set(key, isReplaced ? search : joined(held, search));
      sources.set(key, isReplaced ? [name] : [...sources.get(key)!, name]);
    }
    const isNew = (producer: Producer): boolean =>
      !producers.some((known) => isDeepStrictEqual(known, producer));
    producers.push(...run.producers.filter(isNew));
  }
  const used = new Set([...sources.values()].flat());
  const settings = { ...all[0], ...grid, profiles: all.some(({ profiles }) => profiles) };
  return {
    run: { settings, producers, searches: inOrderOf(grid, [...searches.values()]) },
    consistency: consistencyOf([]),
    redundant: inputs.map(({ name }) => name).filter((name) => !used.has(name)),
    warnings: [],
  };
}

/** The file at `path` may be replaced only by one that holds all that it holds. */
export function refuseLoss(merged: GroundRun, path: string, replaced?: { run: GroundRun }): void {
  if (!replaced) return;
  const { flavours } = replaced.run.settings;
  if (flavours !== merged.settings.flavours)
    throw new InputError(
      `${path} has flavours ${flavours}, unlike the inputs: write to another file`,
    );
  const searches = new Map(merged.searches.map((search) => [caseKey(search), search]));
  const lost = replaced.run.searches.find((old) => !includes(searches.get(caseKey(old)), old));
  if (!lost) return;
  throw new InputError(
    `${path} holds a search of ${caseText(lost)} that the inputs lack: add it to them, or write to another file`,
  );
}
