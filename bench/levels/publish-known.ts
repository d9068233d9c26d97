// node .bench/levels/publish-known.js: puts the exact value in place of each interval of data/levels.csv
// whose level is known, with no new run. It refuses an interval that lies far from that value.
import { readFileSync, writeFileSync } from 'node:fs';
import { LEVELS_CSV, knownEnergyOf, publishedRows, type Row } from './published';

function withKnownEnergy(row: Row): Row {
  const energy = knownEnergyOf(row);
  if (energy === undefined) return row;
  if (row.lower - energy > row.upper - row.lower + 1e-12)
    throw new Error(`the samples contradict the level ${energy}: ${JSON.stringify(row)}`);
  return { ...row, lower: energy, upper: energy };
}

const isSameState = (a: Row, b: Row): boolean =>
  a.particles === b.particles && a.flavours === b.flavours && a.alpha === b.alpha;

/** Where the ground state's sector is undecided, a known level still bounds it from above. */
function belowLevels(ground: Row, rows: readonly Row[]): Row {
  const levels = rows.filter((row) => row.kind === 'level' && isSameState(row, ground));
  const upper = Math.min(ground.upper, ...levels.map((level) => level.upper));
  return { ...ground, lower: Math.min(ground.lower, upper), upper };
}

const [header, ...lines] = readFileSync(LEVELS_CSV, 'utf8').trim().split('\n');
const names = header.split(',');
const rows = publishedRows().map(withKnownEnergy);
const updated = rows.map((row, k) => {
  const { lower, upper } = row.kind === 'groundState' ? belowLevels(row, rows) : row;
  const cells = lines[k].split(',');
  cells[names.indexOf('lower')] = String(lower);
  if (!Number.isNaN(upper)) cells[names.indexOf('upper')] = String(upper);
  return cells.join();
});
writeFileSync(LEVELS_CSV, [header, ...updated, ''].join('\n'));
