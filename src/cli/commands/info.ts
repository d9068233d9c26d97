import type { Command } from 'commander';
import { renderJson } from '../../values/json';
import { addOptions } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('info')
    .description('show the version, engine, CPU target and threads');
  addOptions(command, {}, ['table', 'json']).action(async ({ format }: { format: string }) => {
    const { warning, ...facts } = (await import('../../api/info')).info();
    const lines = Object.entries(facts).map(([name, value]) => `${name.padEnd(9)}${value}\n`);
    process.stdout.write(format === 'json' ? renderJson({ ...facts, warning }) : lines.join(''));
    if (warning) warn(warning);
  });
}
