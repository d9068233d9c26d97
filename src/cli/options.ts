// Flags that several commands share. Their values go to the API as text, and are checked there.
import { Option, type Command } from 'commander';
import { FORMATS } from '../report/text/table';
import { SHIPPED_RUNS } from '../store/shipped';
import { MIXTURE_OPTIONS, parseChoice, refuseMixture } from '../values/options';
import { warn } from './output';

export function addFormatOption(command: Command, formats: readonly string[] = FORMATS): Command {
  const option = new Option('--format <format>', 'how to print the result').choices(formats);
  return command.addOption(
    option.argParser((value) => parseChoice('format', value, formats)).default('table'),
  );
}

export function addFlavoursOption(command: Command): Command {
  return command
    .option('--flavours <n>', "the number of internal states (default: the run file's, or 1)")
    .addOption(new Option('--flavors <n>').hideHelp());
}

/** A repeated list adds up. Of any other flag the last counts, as scripts expect, with a warning. */
export function handleRepeatedFlags(command: Command): void {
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

/** A command without a mixture's flags says why, in place of "unknown option". */
export function explainMixtureFlags(command: Command): void {
  for (const name of MIXTURE_OPTIONS) {
    if (command.options.some((option) => option.name() === name)) continue;
    command.addOption(
      new Option(`--${name} <value>`).hideHelp().argParser(() => refuseMixture(name)),
    );
  }
}

export function addAngleOptions(command: Command): Command {
  return addFlavoursOption(
    command
      .option('--alpha <list>', 'values of α in [0, 1], such as 0.25,1/7 or 0:1:0.1')
      .option('--theta <list>', 'any angles, such as -pi/3 or 60deg, in place of --alpha'),
  );
}

/** --alpha, --theta, --flavours, --covariance and --format. */
export function addViewOptions(command: Command): Command {
  return addFormatOption(
    addAngleOptions(command).option('--covariance', 'add the covariance across α to the JSON'),
  );
}

export function addPlotOption(command: Command, subject = 'each coefficient against α'): Command {
  return command.option('--plot <file>', `draw ${subject}, as .svg, .png or .pdf`);
}

/** How the help names a run to read. */
export const RUN_ARGUMENT = `a run file, or a shipped run: ${SHIPPED_RUNS.join(', ')}`;

/** How to sample, whatever is sampled. */
export function addMethodOptions(command: Command): Command {
  return command
    .option('--estimator <name>', 'smooth (default) or count')
    .option('--placement <name>', 'tree (default) or box')
    .option('--engine <name>', 'native (default) or ts')
    .option('--threads <n>', 'threads to use (default: all cores)')
    .option('--seed <s>', 'a whole number (default: random)');
}

/** All of `run`'s but --out and the view's. */
export function addSamplingOptions(command: Command): Command {
  command
    .option('--order <N>', 'report every order up to N, from 2 to 8 (default: 4)')
    .option('--partition <P>', 'sample one partition, such as 2+1+1 or 2a+1b, in place of --order')
    .option('--charges <list>', 'a mixture of up to 4 species with these charges, such as 1,-1')
    .option(
      '--coupling <matrix>',
      'a symmetric matrix of integers, such as "1,2;2,1", in place of --charges',
    )
    .option('--masses <list>', 'the mass of each species (default: all 1)')
    .option('--diagrams', 'with --partition: sample each connected diagram apart')
    .option('--line', 'with a --partition of two cycles: sample the line between them')
    .option('--time <duration>', 'how long to run, such as 30s, 1h30m or 2:00:00 (default: 20s)')
    .option('--samples <n>', 'the total for each partition: 2e7, or 211=4e6,31=9e6,…')
    .option('--error <target>', 'run until the error is below this at every α');
  return addMethodOptions(command)
    .option('--area <A>', "the area of the box in λ² (default: the paper's, or 6 per particle)")
    .option('--stream <j>', 'which independent random stream of the seed to use (default: 0)')
    .option('--checkpoint <duration>', 'the time between saves (default: 60s)');
}
