#!/usr/bin/env node
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { InputError } from '../values/errors';
import { nodeFault, VERSION } from '../values/package';
import { prepareToExit } from './exit';
import { addSubcommand } from './options';
import { fail } from './output';
import { refuseSplitValues } from './words';

const USAGE_FAULT = 2;

async function main(): Promise<void> {
  const fault = nodeFault();
  if (fault) throw new Error(fault);
  const program = new Command('anyon-virial')
    .description('Virial coefficients, equation of state and ground states of anyons')
    .version(VERSION)
    .exitOverride()
    .hook('preSubcommand', ({ args }, command) => refuseSplitValues(command, args.slice(1)))
    .configureOutput({
      outputError: (message) => fail(message.replace(/^error: /, ''), USAGE_FAULT),
    });
  const folder = join(__dirname, 'commands');
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a file for each command
    addSubcommand(program, basename(file, '.js'), require(join(folder, file)).SUBCOMMAND);
  }
  await program.parseAsync();
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code !== 'EPIPE') fail(`cannot print the result: ${error.message}`);
});
// A lost log must not end a run.
process.stderr.on('error', () => {});

main()
  .catch((error: Error) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode && USAGE_FAULT;
    else fail(error.message, error instanceof InputError ? USAGE_FAULT : 1);
  })
  .finally(prepareToExit);
