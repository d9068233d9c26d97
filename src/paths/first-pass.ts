// Every integral gets a chunk, however short the time is. This says early when that will overrun it.
import { durationText } from '../values/time';

/** An overrun of less than this part of the time, plus these seconds, is not worth a warning. */
const TOLERATED = { part: 0.25, seconds: 2 };
/** The pace is judged after so many seconds. */
const LEAST_WATCHED = 0.3;

/** Call the result after each round, with the rounds that are done and the seconds since the start. */
export function firstPassWatcher(
  integrals: number,
  limit: number,
  onWarning: (message: string) => void,
): (done: number, elapsed: number) => void {
  let afterFirst = 0;
  let hasWarned = false;
  return (done, elapsed) => {
    // The first round also builds the tables, so it says nothing of the pace.
    if (done === 1) afterFirst = elapsed;
    const watched = elapsed - afterFirst;
    if (hasWarned || done >= integrals || watched < LEAST_WATCHED) return;
    const expected = elapsed + (watched / (done - 1)) * (integrals - done);
    if (expected < (1 + TOLERATED.part) * limit + TOLERATED.seconds) return;
    hasWarned = true;
    onWarning(
      `one chunk of each of the ${integrals} integrals takes about ${durationText(expected)}, so the run will outlast its time of ${limit} s`,
    );
  };
}
