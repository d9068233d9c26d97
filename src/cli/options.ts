// From a table of options to flags. Their values go to the API as text, and are checked there.
import { Option, type Command } from 'commander';
import { refuseSystemOption } from '../api/options/shared';
import { SYSTEM_OPTION_NAMES } from '../methods/table';
import { FORMATS, type Format } from '../report/text/table';
import { flagOf, parseChoice, type Options } from '../values/options';
import { warn } from './output';

interface Call {
  /** The words that are neither flags nor their values. */
  words: string[];
  options: Record<string, unknown>;
  format: Format;
  isFormatTyped: boolean;
}

/** What each file in commands/ exports as `SUBCOMMAND`. The command has the name of its file. */
export interface Subcommand {
  description: string;
  usage?: string;
  argument?: [name: string, help: string];
  options: Options;
  /** The choices of --format, by default all. With none, there is no such flag. */
  formats?: readonly Format[];
  action(call: Call): Promise<void>;
}

export function addSubcommand(program: Command, name: string, subcommand: Subcommand): void {
  const command = program.command(name).description(subcommand.description);
  if (subcommand.usage) command.usage(subcommand.usage);
  if (subcommand.argument) command.argument(...subcommand.argument);
  addOptions(command, subcommand).action(() => {
    const { format, ...options } = command.opts();
    const isFormatTyped = command.getOptionValueSource('format') === 'cli';
    return subcommand.action({ words: command.args, options, format, isFormatTyped });
  });
}

function addOptions(command: Command, { options: table, formats = FORMATS }: Subcommand): Command {
  for (const [name, { value = '', help, isHidden, isRequired }] of Object.entries(table)) {
    if (!help) continue;
    const option = new Option(`${flagOf(name)} ${value}`.trim(), help);
    command.addOption(option.makeOptionMandatory(!!isRequired).hideHelp(!!isHidden));
  }
  if (formats.length > 0) {
    const option = new Option('--format <format>', 'how to print the result').choices(formats);
    option.argParser((value) => parseChoice('format', value, formats));
    command.addOption(option.default('table'));
  }
  handleRepeatedFlags(command);
  // A command that takes no system says why, in place of "unknown option".
  for (const name of SYSTEM_OPTION_NAMES.filter((option) => !(option in table))) {
    const option = new Option(`${flagOf(name)} [value]`).hideHelp();
    command.addOption(option.argParser(() => refuseSystemOption(name)));
  }
  return command;
}

/** The values of a repeated list are joined. Any other repeated flag keeps its last value, with a warning. */
function handleRepeatedFlags(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    const parse = option.parseArg?.bind(option);
    option.argParser((text: string, before: unknown): unknown => {
      const value = parse ? parse(text, before) : text;
      if (command.getOptionValueSource(option.attributeName()) !== 'cli') return value;
      if (option.flags.endsWith('<list>')) return [before, value].flat();
      const byLabel =
        option.name() === 'samples' && [before, value].every((part) => String(part).includes('='));
      if (byLabel) return `${before},${value}`;
      if (value !== before)
        warn(`${option.long} is given twice, and only the last counts: ${text}`);
      return value;
    });
  }
}
