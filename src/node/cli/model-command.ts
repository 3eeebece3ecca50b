import { basename } from 'node:path';
import type { Command } from 'commander';
import type { OpenModel } from '../../api/model';
import { openInNode } from '../../api/open.node';
import { readInput } from '../files';

export interface ModelFlags {
  encoding?: string;
  json?: boolean;
}

/** Adds the options of every command that reads a model. */
export function withModelOptions(command: Command): Command {
  return command
    .option('--json', 'print one JSON document')
    .option('--encoding <name>', 'the encoding of the text in the model, such as windows-1251; detected if left out');
}

export async function openModelAt(path: string, { encoding }: ModelFlags): Promise<OpenModel> {
  return openInNode(await readInput(path), { encoding, name: basename(path) });
}

export async function openModelsAt(paths: readonly string[], flags: ModelFlags): Promise<OpenModel[]> {
  const models: OpenModel[] = [];
  for (const path of paths) models.push(await openModelAt(path, flags));
  return models;
}
