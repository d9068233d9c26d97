import { Option, type Command } from 'commander';
import { renderJson } from '../../report/text/table';
import { warn } from '../output';

export function register(program: Command): void {
  program
    .command('info')
    .description('show the version, engine, CPU target and threads')
    .addOption(
      new Option('--format <format>', 'how to print it')
        .choices(['table', 'json'])
        .default('table'),
    )
    .action(async ({ format }: { format: string }) => {
      const { warning, ...facts } = (await import('../../api/info.js')).info();
      const lines = Object.entries(facts).map(([name, value]) => `${name.padEnd(9)}${value}\n`);
      process.stdout.write(format === 'json' ? renderJson(facts) : lines.join(''));
      if (warning) warn(warning);
    });
}
