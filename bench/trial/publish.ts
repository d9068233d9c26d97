// node .bench/trial/publish.js RUN...: puts run files of `ground` into data/ground.csv, in place of the
// rows of the same cases, remakes data/clouds.json, and prints the tables of the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { show, type GroundResult } from '../../dist/index';
import { groundCsv } from '../../dist/report/ground/csv';
import { renderTable } from '../../dist/report/text/table';
import { printTable } from '../print';
import { gasTable } from './gas';
import { CLOUDS_JSON, GROUND_CSV, publishedClouds } from './published';
import { groundTables } from './tables';

const linesOf = (text: string): string[] => text.trim().split('\n');
/** The particles, flavours, α and g. */
const caseOf = (row: string): number[] => row.split(',', 4).map(Number);

function compareRows(a: string, b: string): number {
  const [[particlesA, flavoursA, alphaA], [particlesB, flavoursB, alphaB]] = [a, b].map(caseOf);
  return flavoursA - flavoursB || particlesA - particlesB || alphaA - alphaB;
}

async function main(): Promise<void> {
  const [header, ...rows] = linesOf(readFileSync(GROUND_CSV, 'utf8'));
  for (const path of process.argv.slice(2)) {
    const result = await show<GroundResult>(path);
    for (const warning of result.warnings) console.warn(`${path}: ${warning}`);
    console.warn(`${path}: ${Math.round(result.cpuSeconds / 60)} CPU minutes`);
    rows.push(...linesOf(renderTable(groundCsv(result), 'csv')).slice(1));
  }
  const latest = new Map(rows.map((row) => [String(caseOf(row)), row]));
  writeFileSync(GROUND_CSV, [header, ...[...latest.values()].sort(compareRows), ''].join('\n'));
  writeFileSync(CLOUDS_JSON, `${JSON.stringify(publishedClouds())}\n`);
  const tables = { ...groundTables(), 'The gas': gasTable() };
  for (const [title, [header, ...body]] of Object.entries(tables)) printTable(title, header, body);
}

void main();
