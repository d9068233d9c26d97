import type { ViewRequest } from '../api/options/view';
import { reportOf, resultCsv } from '../report/methods';
import { wordingOf } from '../report/statistics/table';
import { summaryOf } from '../report/text/provenance';
import {
  renderNotes,
  renderTable,
  renderTables,
  type Format,
  type Table,
} from '../report/text/table';
import type { MethodResult, Settings } from '../runs/run';
import { jsonPieces, renderJson } from '../values/json';

let lineIsOpen = false;

/** On a terminal, replaces the last status line. */
export function showStatus(text: string): void {
  lineIsOpen = process.stderr.isTTY === true;
  process.stderr.write(
    lineIsOpen ? `\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}` : `${text}\n`,
  );
}

export function clearStatus(): void {
  if (lineIsOpen) process.stderr.write('\r\x1b[K');
  lineIsOpen = false;
}

const warned = new Set<string>();

/** Prints each warning once. One that comes during a run is in its result too. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  clearStatus();
  process.stderr.write(`warning: ${message}\n`);
}

export function omitWarning(message: string): void {
  warned.add(message);
}

/** One line, whatever the message holds. */
export function fail(message: string, code = 1): void {
  clearStatus();
  process.stderr.write(`error: ${message.trim().replace(/\s*\n\s*/g, ' ')}\n`);
  process.exitCode = code;
}

/** JSON gives the whole `result`, and the other formats its `table`. */
export function printTable(result: object, format: Format, table: Table): void {
  clearStatus();
  process.stdout.write(format === 'json' ? renderJson(result) : renderTables([table], format));
}

export async function printResult(
  result: MethodResult,
  settings: Settings,
  format: Format,
  view: ViewRequest,
  summary = summaryOf(result, settings),
): Promise<void> {
  clearStatus();
  const { tablesOf, notesOf, caveatsOf } = reportOf(settings);
  const caveats = caveatsOf?.(result) ?? [];
  const display = { quantities: view.quantities, hasPlot: view.plot !== undefined };
  const piecesOf = (): Iterable<string> => {
    if (format === 'json') return jsonPieces(result);
    if (format === 'csv') return [renderTable(resultCsv(result, settings, display), format)];
    const notes = [
      ...wordingOf(result.options).notes,
      ...(notesOf?.(result, display) ?? []),
      ...caveats,
      ...summary,
    ];
    return [renderTables(tablesOf(result, display), format, notes)];
  };
  // Waits for each piece to be written, or a slow reader would leave them all in memory. An error ends the printing.
  for (const piece of piecesOf()) {
    if (await new Promise((written) => process.stdout.write(piece, written))) break;
  }
  if (format === 'csv') process.stderr.write(renderNotes(caveats, format));
  result.warnings.forEach(warn);
}
