// The shell splits an unquoted value at its spaces. Commander's message would not name the option, so we refuse it first.
import { existsSync } from 'node:fs';
import type { Command, Option } from 'commander';
import { InputError, shown } from '../values/errors';

/** A word with a leading dash, unless it is a negative number or angle. */
const FLAG = /^-(?![\d.]|pi|π)/;
const NUMBERS = /^([-+\d.,;:/eπ°¼-¾⅐-⅞]|pi|deg)+$/;

/** Whether a word after the value of `option` can only be more of that value. */
function isLeftOver(word: string, option: Option, command: Command): boolean {
  if (FLAG.test(word)) return false;
  const takesArguments = command.registeredArguments.some(({ required }) => required);
  if (!takesArguments) return true;
  return option.flags.endsWith('<list>') && NUMBERS.test(word) && !existsSync(word);
}

/** Refuses such words as `--temperature 0.5, 1, 2`. `words` are those after the command's name. */
export function refuseSplitValues(command: Command, words: readonly string[]): void {
  if (words.includes('--help') || words.includes('-h')) return;
  const waiting = [...words];
  while (waiting.length > 0 && waiting[0] !== '--') {
    const [flag, attached] = waiting.shift()!.split(/=(.*)/s);
    const option = command.options.find(({ long, required }) => required && long === flag);
    if (!option) continue;
    const value = attached ?? waiting.shift();
    const leftOver: string[] = [];
    while (waiting.length > 0 && isLeftOver(waiting[0], option, command))
      leftOver.push(waiting.shift()!);
    if (leftOver.length === 0) continue;
    // In "--alpha --order 3", the next flag was taken for the value.
    if (value?.startsWith('--')) throw new InputError(`${flag} needs a value before ${value}`);
    throw new InputError(
      `${flag} got ${shown(value)}, and ${shown(leftOver.join(' '))} is left over: a value with spaces needs quotes`,
    );
  }
}
