import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { protectInputs, readInput, writeOutput } from '../../../library/files.node';
import { warningsOf } from '../../../model/file-info';
import { parseQuery } from '../../../query/parse-query';
import { findInside } from '../../server/static-files';
import type { StepFile } from '../../../step/step-file';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { report, warningLines } from '../output';

interface Options extends ModelFlags {
  output: string;
  where?: string;
  columns?: string[];
  groupBy?: string[];
  sort?: string;
  totals?: boolean;
  overwrite?: boolean;
}

/** Keys with commas between them. Double quotes keep a comma in a key. */
function keyList(text: string): string[] {
  return (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).flatMap((key) => key.replaceAll('"', '').trim() || []);
}

/** Takes in the textures' images that lie in or under the model's folder. */
async function readImagesBeside(file: StepFile, path: string): Promise<void> {
  for (const texture of file.ofClass('IfcImageTexture')) {
    const reference = texture.text('URLReference') ?? texture.text('UrlReference');
    if (!reference || file.resources.has(reference)) continue;
    const found = await findInside(dirname(path), reference.replaceAll('\\', '/'));
    if (found) file.resources.set(reference, await readInput(found));
  }
}

async function exportFile(path: string, options: Options): Promise<void> {
  const { output, where, columns, groupBy, totals } = options;
  const { exportFormatOf, exportModel } = await import('../../../library/export-model.node');
  const format = exportFormatOf(output);
  parseQuery(where ?? '');
  if (!options.overwrite) await protectInputs(output, [path], 'Name another file, or add --overwrite.');
  const file = await openModelAt(path, options);
  if (format === 'glb') await readImagesBeside(file, path);
  const sort = options.sort
    ? { key: options.sort.replace(/^-/, ''), descending: options.sort.startsWith('-') }
    : undefined;
  const exported = await exportModel(file, output, { where, columns, groupBy, sort, totals, name: basename(path) });
  await writeOutput(output, exported.bytes);
  const result = { output, elements: exported.elements, warnings: [...warningsOf(file), ...exported.warnings] };
  report(options, result, ({ elements, warnings }) => [
    ...warningLines(warnings),
    `Wrote ${elements} ${elements === 1 ? 'element' : 'elements'} to ${output}`,
  ]);
}

export function register(program: Command): void {
  withModelOptions(program.command('export'))
    .description('write a model, or a part of it, as IFC, as GLB or as a table')
    .argument('<file>', 'an IFC model')
    .requiredOption('-o, --output <file>', 'the .ifc, .ifczip, .glb, .csv or .xlsx file to write')
    .option('--where <query>', 'only the elements that match, such as "IfcWall IsExternal=true"')
    .option('--columns <keys>', 'the columns of a table, such as name,FireRating,@volume', keyList)
    .option('--group-by <keys>', 'what to group its rows by, such as storey,type', keyList)
    .option('--sort <key>', 'what to sort its rows by; -KEY for descending')
    .option('--totals', 'write the totals of the groups in place of the rows')
    .option('--overwrite', 'allow the output to replace the input')
    .action(exportFile);
}
