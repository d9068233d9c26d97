// From a table of options to flags. Their values go to the API as text, and are checked there.
import { Option, type Command } from 'commander';
import { refuseSystemOption } from '../api/options/shared';
import { SYSTEM_OPTION_NAMES } from '../methods/table';
import { FORMATS } from '../report/text/table';
import { flagOf, parseChoice, type Options } from '../values/options';
import { warn } from './output';

/** The command also gets --format, unless `formats` is empty. */
export function addOptions(
  command: Command,
  table: Options,
  formats: readonly string[] = FORMATS,
): Command {
  for (const [name, { value = '', help, isHidden = false, isRequired = false }] of Object.entries(
    table,
  )) {
    if (help)
      command.addOption(
        new Option(`${flagOf(name)} ${value}`.trim(), help)
          .makeOptionMandatory(isRequired)
          .hideHelp(isHidden),
      );
  }
  if (formats.length > 0) {
    const option = new Option('--format <format>', 'how to print the result').choices(formats);
    command.addOption(
      option.argParser((value) => parseChoice('format', value, formats)).default('table'),
    );
  }
  handleRepeatedFlags(command);
  // A command that takes no system says why, in place of "unknown option".
  for (const name of SYSTEM_OPTION_NAMES.filter((option) => !(option in table))) {
    command.addOption(
      new Option(`${flagOf(name)} [value]`).hideHelp().argParser(() => refuseSystemOption(name)),
    );
  }
  return command;
}

/** A repeated list adds up. Of any other flag the last counts, as scripts expect, with a warning. */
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
