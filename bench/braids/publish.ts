// node .bench/braids/publish.js RUN...: puts run files of non-abelian anyons into data/, in reduced form.
// With no file it writes data/controls.json, the part of the record that the control of braids needs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withFewShifts } from '../../dist/analysis/measured';
import { partitionLabel, partitionsOf } from '../../dist/combinatorics/partitions';
import { MAX_STRANDS } from '../../dist/engine/braids/braiding';
import { CONTROL_FOLD } from '../../dist/engine/braids/record';
import { coefficientsAt } from '../../dist/methods/cluster/coefficients';
import type { KnownControls } from '../../dist/methods/cluster/control';
import { asClusterRun } from '../../dist/methods/cluster/run';
import { flattened } from '../../dist/paths/settings';
import { summed } from '../../dist/paths/sums';
import { readRunFile } from '../../dist/store/file';
import { readRecord } from '../../dist/store/shipped';
import { roundedTo } from '../../dist/values/number';
import { PACKAGE_ROOT } from '../../dist/values/package';
import { atOnce } from '../../dist/values/steps';
import { reducedRun } from './reduce';

function writeData(name: string, content: object): void {
  writeFileSync(join(PACKAGE_ROOT, 'data', `${name}.json`), `${JSON.stringify(content)}\n`);
}

async function knownControls(): Promise<KnownControls> {
  const record = await readRecord();
  const byAlpha = Array.from(
    { length: CONTROL_FOLD / 2 },
    (_, k) => coefficientsAt(record, (k + 1) / CONTROL_FOLD).G,
  );
  const partitions = Array.from({ length: MAX_STRANDS - 1 }, (_, n) => partitionsOf(n + 2)).flat();
  const entries = partitions.map((partition) => {
    const label = partitionLabel(partition);
    const known = atOnce(withFewShifts(byAlpha.map((G) => G.get(label)!)));
    const rounded = known.map(({ value, shifts }) => ({
      value,
      shifts: Array.from(shifts, (shift) => roundedTo(4, shift)),
    }));
    return [label, rounded];
  });
  return Object.fromEntries(entries);
}

async function main(paths: readonly string[]): Promise<void> {
  if (paths.length === 0) writeData('controls', await knownControls());
  for (const path of paths) {
    const run = summed(asClusterRun(await readRunFile(path)));
    writeData(flattened(run.settings).model!, reducedRun(run));
  }
}

void main(process.argv.slice(2));
