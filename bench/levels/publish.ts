// node .bench/levels/publish.js RUN...: puts run files of `levels` into data/levels.csv, in place of the
// rows of the same particles and flavours, and their exact options into runs.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { show, type LevelsResult } from '../../dist/index';
import { levelsCsv } from '../../dist/report/levels/text';
import { renderTable } from '../../dist/report/text/table';
import { groupedBy } from '../../dist/values/list';
import { PACKAGE_ROOT } from '../../dist/values/package';
import { LEVELS_CSV } from './published';

const RUNS = join(PACKAGE_ROOT, 'bench', 'levels', 'runs.json');
const SECTORS_OF_A_MULTIPLET = 3;

function lowestOnly(result: LevelsResult): LevelsResult {
  const groups = groupedBy(result.levels, ({ alpha, multiplet }) => `${alpha} ${multiplet}`);
  const kept = new Set([...groups.values()].flatMap((own) => own.slice(0, SECTORS_OF_A_MULTIPLET)));
  return { ...result, levels: result.levels.filter((level) => kept.has(level)) };
}

function publish(result: LevelsResult): void {
  const key = `${result.particles},${result.flavours}`;
  const [header, ...rows] = renderTable(levelsCsv(lowestOnly(result)), 'csv')
    .trim()
    .split('\n');
  const [, ...held] = readFileSync(LEVELS_CSV, 'utf8').trim().split('\n');
  const others = held.filter((row) => !row.startsWith(`${key},`));
  const runOf = (row: string): string => row.split(',', 2).join();
  const sorted = [...others, ...rows].sort((a, b) => runOf(a).localeCompare(runOf(b)));
  writeFileSync(LEVELS_CSV, [header, ...sorted, ''].join('\n'));
  const runs = { ...JSON.parse(readFileSync(RUNS, 'utf8')), [key]: result.options };
  writeFileSync(RUNS, `${JSON.stringify(runs, null, 2)}\n`);
}

async function main(): Promise<void> {
  for (const path of process.argv.slice(2)) {
    const result = await show<LevelsResult>(path);
    for (const warning of result.warnings) console.warn(`${path}: ${warning}`);
    publish(result);
  }
}

void main();
