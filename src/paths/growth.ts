// Which tallies a run adds to, and with which random stream.
import { isDeepStrictEqual } from 'node:util';
import { problemLabel, type Problem } from '../engine/problem';
import { checkGrowth } from './limits';
import type { PathRun } from './rules';
import { freshStreamOf, growingStreamOf, holdsStream, streamOf } from './streams';
import { byPartition, emptyTally, labelOf, type Tally } from './tally';

/** The tallies of the problem's partition and estimator that hold the stream which the run goes on with. */
function growingTalliesOf(run: PathRun): (problem: Problem) => Tally[] {
  const parts = byPartition(
    run.tallies.filter((tally) => holdsStream(tally, streamOf(run.settings))),
  );
  return (problem) =>
    (parts.get(problemLabel(problem)) ?? []).filter(
      (tally) => tally.problem.estimator === problem.estimator,
    );
}

/** A stream can go on only in a tally that has just that stream, from bin 0 on, for the very same problem. */
export function canStreamGoOn(run: PathRun, problems: readonly Problem[]): boolean {
  if (!growingStreamOf(run)) return false;
  const talliesOf = growingTalliesOf(run);
  return problems.every((wanted) =>
    talliesOf(wanted).every(
      ({ problem, held }) =>
        held.length === 1 && !held[0].firstBin && isDeepStrictEqual(problem, wanted),
    ),
  );
}

/** The run goes on with a fresh stream, so the one that it had will not grow again. */
export function changeStream(run: PathRun, file: string): void {
  const old = growingStreamOf(run);
  run.tallies = run.tallies.map((tally) =>
    old && holdsStream(tally, old) ? { ...tally, apart: true } : tally,
  );
  run.settings.growingStream = freshStreamOf(run, file);
}

/** A tally for each problem. Those that the run lacks are added to it, unless that would make it too large. */
export function activeTalliesFor(
  run: PathRun,
  problems: readonly Problem[],
  isSaved: boolean,
): Tally[] {
  const labels = new Set(problems.map(problemLabel));
  run.tallies = run.tallies.filter((tally) => tally.held.length > 0 || !labels.has(labelOf(tally)));
  const talliesOf = growingTalliesOf(run);
  const added = problems.filter((problem) => talliesOf(problem).length === 0);
  if (added.length > 0) checkGrowth(run, added, isSaved);
  return problems.map((problem) => {
    const [growing] = talliesOf(problem);
    if (!growing) run.tallies.push(emptyTally(problem));
    return growing ?? run.tallies.at(-1)!;
  });
}
