// Merges runs of trial states. Samples of different states cannot be added, so a merge keeps the best of each.
import { createHash } from 'node:crypto';
import { consistencyOf } from '../../analysis/consistency';
import { refuseDifference } from '../../runs/difference';
import { STREAM_COUNT } from '../../runs/options';
import { addProducer, type Producer } from '../../runs/provenance';
import type { Merged, MergeInput } from '../../runs/run';
import { streamKey } from '../../runs/streams';
import { InputError } from '../../values/errors';
import { groupedBy, leastBy } from '../../values/list';
import { caseText } from './result';
import { inOrderOf, joinedGrids, type GroundRun, type GroundSettings } from './run';
import { caseKey, type Candidate, type Search } from './search/search';
import { nameOf, sizeOf } from './search/shapes';
import { cautiousScore, rankingOf, standingOf, withoutLosers } from './search/standing';
import { checkCaseCount } from './setup';

/** Whether `later` has taken every step that `earlier` has. */
function includes(later: Search | undefined, earlier: Search): boolean {
  if (!later) return false;
  if (earlier.isSearched && !later.isSearched) return false;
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

/** The profiles that `other` has of a state serve the same state here, however far that was optimised. */
function withProfilesOf(other: Search, search: Search): Search {
  const candidates = search.candidates.map((candidate) => {
    const twin = other.candidates.find(
      (each) => each.profiles && nameOf(each) === nameOf(candidate),
    );
    if (!twin || candidate.profiles) return candidate;
    return candidate.exactEnergy === undefined ? { ...candidate, profiles: twin.profiles } : twin;
  });
  return { ...search, candidates };
}

const showsProfiles = (search?: Search): boolean =>
  search !== undefined && rankingOf(search.candidates)[0]?.candidate.profiles !== undefined;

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

function mergedSearch(a: Search, b: Search): Search {
  const longer = [a, b].find((search) => includes(search, a) && includes(search, b));
  return withProfilesOf(a, withProfilesOf(b, longer ?? joined(a, b)));
}

/** Whether `search` has steps or profiles that `other` lacks. */
function adds(search: Search | undefined, other: Search | undefined): boolean {
  if (!search) return false;
  return !includes(other, search) || (showsProfiles(search) && !showsProfiles(other));
}

/** A merge of several streams goes on with a new one. Otherwise its steps would pass for those of an input that has also gone on. */
function streamToGoOn(inputs: readonly GroundSettings[], searches: readonly Search[]): number {
  if (new Set(inputs.map(streamKey)).size === 1) return inputs[0].stream;
  const history = searches.map(({ contributions }) =>
    contributions.map((each) => [streamKey(each), each.steps]),
  );
  const digest = createHash('sha256').update(JSON.stringify(history)).digest();
  return digest.readUInt32LE() % STREAM_COUNT;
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
      const merged = held ? mergedSearch(held, search) : search;
      searches.set(key, merged);
      const earlier = adds(held, search) ? sources.get(key)! : [];
      sources.set(key, adds(search, held) ? [...earlier, name] : sources.get(key)!);
    }
    for (const producer of run.producers) addProducer(producers, producer);
  }
  const used = new Set([...sources.values()].flat());
  const ordered = inOrderOf(grid, [...searches.values()]);
  const profiles = all.some((each) => each.profiles);
  const settings = { ...all[0], ...grid, profiles, stream: streamToGoOn(all, ordered) };
  return {
    run: { settings, producers, searches: ordered },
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
  if (lost) {
    throw new InputError(
      `${path} holds a search of ${caseText(lost)} that the inputs lack: add it to them, or write to another file`,
    );
  }
  const bare = replaced.run.searches.find((old) => adds(old, searches.get(caseKey(old))));
  if (bare)
    throw new InputError(
      `${path} would lose the profiles of ${caseText(bare)}: write to another file`,
    );
}
