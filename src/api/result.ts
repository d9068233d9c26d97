// From a run to what a function returns.
import type { AnyResult } from '../methods/table';
import type { Run } from '../runs/run';
import { inTurns } from '../values/steps';
import { viewOf, type ViewRequest } from './options/view';
import { plotResult } from './plot';

/** The kind of result that `Given` is, without further fields such as those of a merge. */
export type KindOf<Given, Kind = AnyResult> = Kind extends (Given extends Kind ? unknown : never)
  ? Kind
  : never;

/** The result of a stored run, which is drawn if the view asks for that. `beforePlot` runs once the result is known. */
export async function resultOfRun(
  run: Run,
  asked: ViewRequest,
  beforePlot?: () => unknown,
): Promise<AnyResult> {
  const { method } = run.settings;
  const [snapshot, view] = [method.snapshotOf(run), viewOf(asked, run)];
  method.checkView(snapshot, view);
  const result = (await inTurns(method.resultSteps(snapshot, view))) as AnyResult;
  await beforePlot?.();
  await plotResult(view, snapshot, result);
  return result;
}
