import type { Result } from '../analysis/result';
import { jsonPieces } from '../report/text/json';
import { interpolationNotes, renderResult } from '../report/text/result';
import { renderNotes, type Format } from '../report/text/table';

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

/** Once, though a warning that comes during a run is in its result too. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  clearStatus();
  process.stderr.write(`warning: ${message}\n`);
}

/** One line, whatever the message holds. */
export function fail(message: string, code = 1): void {
  clearStatus();
  process.stderr.write(`error: ${message.trim().replace(/\s*\n\s*/g, ' ')}\n`);
  process.exitCode = code;
}

export async function printResult(result: Result, format: Format, notes?: string[]): Promise<void> {
  clearStatus();
  const pieces = format === 'json' ? jsonPieces(result) : [renderResult(result, format, notes)];
  // One at a time, or a slow reader would leave them all in memory.
  for (const piece of pieces) {
    if (await new Promise((written) => process.stdout.write(piece, written))) break;
  }
  if (format === 'csv') process.stderr.write(renderNotes(interpolationNotes(result), format));
  result.warnings.forEach(warn);
}
