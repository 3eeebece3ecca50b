import { Option, type Command } from 'commander';
import type { OpenModel } from '../../api/model';
import { RESULT_FORMATS, resultFormatOf, type ResultFormat } from '../../api/result-formats';
import type { EntryList } from '../../base/entries';
import { LintelError } from '../../base/errors';
import { BCF_VERSIONS, type BcfVersion } from '../../formats/bcf/bcf';
import { protectInputs } from '../files';
import { writeOutput } from '../write-output';
import { printable, warningLines } from './output';

export interface ResultFlags {
  format?: ResultFormat;
  output?: string;
  bcfVersion?: BcfVersion;
  author?: string;
}

/** Writes the list if the flags ask for it. The cameras are in the frame of the first model. */
export type ResultWriter = (list: EntryList, models: readonly OpenModel[]) => Promise<void>;

export const bcfVersionOption = (): Option =>
  new Option('--bcf-version <version>', 'the version of BCF to write; 2.1 if left out').choices(BCF_VERSIONS);

/** Adds the options of every command whose results can be written as topics or as a report. */
export function withResultOptions(command: Command, ownFormats: string[] = []): Command {
  const format = new Option('--format <format>', "the form of the output; by default, that of the file's ending");
  return command
    .addOption(format.choices([...ownFormats, ...RESULT_FORMATS]))
    .option('-o, --output <path>', 'write the results to this file')
    .addOption(bcfVersionOption())
    .option('--author <name>', 'the author of the BCF topics');
}

/** Call it before the work, so that wrong flags are refused at once. */
export async function resultWriter(flags: ResultFlags, inputs: string[]): Promise<ResultWriter> {
  const { output, format = resultFormatOf(output ?? ''), bcfVersion: version, author } = flags;
  if (format && !output) throw new LintelError('usage', `--format ${format} needs a file. Add -o FILE.${format}.`);
  if (output && !format) {
    throw new LintelError('usage', `${output} does not end in .bcf, .html, .xlsx or .csv. Add --format.`);
  }
  if (format !== 'bcf' && (version ?? author) !== undefined) {
    throw new LintelError('usage', '--bcf-version and --author are for --format bcf.');
  }
  if (!output || !format) return async () => undefined;
  await protectInputs(output, inputs);
  return async (list, models) => {
    const { exportEntries } = await import('../../api/entries');
    const { bytes, warnings } = await exportEntries(list, models, {
      format,
      version,
      author: author?.trim() || undefined,
    });
    await writeOutput(output, bytes);
    console.error(printable([...warningLines(warnings), `Wrote ${output}`].join('\n')));
  };
}
