// Merges runs of any one method. It reads each file twice, first its outline and then whole.
import { isDeepStrictEqual } from 'node:util';
import { refuseDifference } from '../runs/difference';
import type { Merged, MergeInput, Run, Settings } from '../runs/run';
import { InputError } from '../values/errors';
import { outlineOfDocument } from './decode';
import { documentOf, readSource, type Source } from './file';

const UNLIKELY = 1e-3;

interface Input extends MergeInput {
  path: string;
  checksum: string;
  warnings: string[];
}

async function inputOf(source: Source): Promise<Input> {
  const { name, data } = source;
  const input = { name, path: name, read: () => readSource(source) };
  if (data) return { ...input, checksum: '', outline: data, warnings: data.warnings ?? [] };
  const { document, warnings } = await documentOf(source);
  return {
    ...input,
    checksum: document.checksum,
    outline: outlineOfDocument(name, document),
    warnings,
  };
}

/** An order that depends on the content alone, so that the rounding of the sums does too. */
function compareInputs(a: Input, b: Input): number {
  return (
    a.outline.settings.seed - b.outline.settings.seed ||
    a.outline.settings.stream - b.outline.settings.stream ||
    a.checksum.localeCompare(b.checksum, 'en') ||
    a.name.localeCompare(b.name, 'en')
  );
}

const identityOf = ({ system, method }: Settings): unknown[] => [system, method.name];

/** The file that a merge writes, with the run that it holds if it exists. */
export interface Output {
  path: string;
  existing?: Run;
  isInput: boolean;
}

async function mergeInputs(
  inputs: readonly Input[],
  output?: Output,
  flavours?: number,
): Promise<Merged> {
  refuseDifference(
    inputs,
    ({ outline }) => identityOf(outline.settings),
    ({ outline: { settings } }) => settings.method.describe(settings),
  );
  const { settings } = inputs[0].outline;
  const existing = output?.existing;
  if (existing && !isDeepStrictEqual(identityOf(existing.settings), identityOf(settings))) {
    const [held, next] = [existing.settings, settings].map((one) => one.method.describe(one));
    throw new InputError(
      `${output.path} has ${held}, which a merge of ${next} would replace: write to another file`,
    );
  }
  const merged = await settings.method.merge(inputs, { replaced: existing, flavours });
  if (output)
    settings.method.checkWrite(
      merged.run,
      output.path,
      existing && { run: existing, isInput: output.isInput },
    );
  return merged;
}

/** Refuses a merge that its `output` could not hold. `flavours` overrides those of the inputs. */
export async function mergeFiles(
  sources: readonly Source[],
  output?: Output,
  flavours?: number,
): Promise<Merged> {
  const inputs: Input[] = [];
  for (const source of new Map(sources.map((given) => [given.name, given])).values())
    inputs.push(await inputOf(source));
  inputs.sort(compareInputs);
  const merged = await mergeInputs(inputs, output, flavours).catch(async (error: unknown) => {
    // An altered file would be the true cause, and not every checksum has been verified yet.
    for (const input of inputs) await input.read();
    throw error;
  });
  merged.warnings.push(...new Set(inputs.flatMap(({ warnings }) => warnings)));
  if ((merged.consistency.probability ?? 1) < UNLIKELY)
    merged.warnings.push('the files disagree by more than their errors allow: see χ²');
  return merged;
}
