// node .bench/trial/publish.js RUN...: writes data/ground.csv from run files of `ground`, and prints
// the tables of docs/results/ground.md.
import { writeFileSync } from 'node:fs';
import { show, type GroundResult } from '../../dist/index';
import { groundCsv } from '../../dist/report/ground/csv';
import { renderTable } from '../../dist/report/text/table';
import { printTable } from '../print';
import { GROUND_CSV } from './published';
import { groundTables } from './tables';

async function main(): Promise<void> {
  const rows: string[] = [];
  for (const path of process.argv.slice(2)) {
    const result = await show<GroundResult>(path);
    for (const warning of result.warnings) console.warn(`${path}: ${warning}`);
    console.warn(`${path}: ${Math.round(result.cpuSeconds / 60)} CPU minutes`);
    const lines = renderTable(groundCsv(result), 'csv').trim().split('\n');
    rows.push(...lines.slice(rows.length === 0 ? 0 : 1));
  }
  writeFileSync(GROUND_CSV, `${rows.join('\n')}\n`);
  for (const [title, [header, ...body]] of Object.entries(groundTables()))
    printTable(title, header, body);
}

void main();
