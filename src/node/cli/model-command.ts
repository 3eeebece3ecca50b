import type { Command } from 'commander';
import type { StepFile } from '../../step/step-file';
import { openFile, type OpenOptions } from '../../step/open-file';
import { readInput } from '../../library/files.node';

export interface ModelFlags extends OpenOptions {
  json?: boolean;
}

/** Adds the options of every command that reads a model. */
export function withModelOptions(command: Command): Command {
  return command
    .option('--json', 'print one JSON document')
    .option('--encoding <name>', 'the encoding of the text in the model, such as windows-1251; detected if left out');
}

export async function openModelAt(path: string, options: ModelFlags): Promise<StepFile> {
  return openFile(await readInput(path), options);
}
