import type { Command } from 'commander';
import type { DrawingRequest } from '../../../api/drawing-request';
import { readingWarnings } from '../../../api/info';
import { readImagesBeside } from '../../texture-files';
import { protectInputs } from '../../files';
import { writeOutput } from '../../write-output';
import { parseQuery } from '../../../query/parse-query';
import { openModelsAt, withModelOptions, type ModelFlags } from '../model-command';
import { report, warningLines } from '../output';

interface Options extends ModelFlags, DrawingRequest {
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

/** Takes `50` and `1:50`. */
const scaleOf = (text: string): number => Number(text.replace(/^1:/, ''));

async function exportFiles(paths: string[], options: Options): Promise<void> {
  const { output, where, columns, groupBy, totals, storey, cutHeight, section, flip, scale } = options;
  const { checkExportRequest, exportModels, exportRequestFor } = await import('../../../api/export');
  const sort = options.sort
    ? { key: options.sort.replace(/^-/, ''), descending: options.sort.startsWith('-') }
    : undefined;
  const choices = { where, columns, groupBy, sort, totals, storey, cutHeight, section, flip, scale };
  const request = { ...exportRequestFor(output), ...choices };
  // A faulty request is refused before a large model is read.
  checkExportRequest(request);
  parseQuery(where ?? '');
  if (!options.overwrite) await protectInputs(output, paths, 'Name another file, or add --overwrite.');
  const models = await openModelsAt(paths, options);
  if (request.format === 'glb') await Promise.all(models.map((model, at) => readImagesBeside(model, paths[at])));
  const exported = await exportModels(models, request);
  await writeOutput(output, exported.bytes);
  const result = { output, elements: exported.elements, warnings: [...readingWarnings(models), ...exported.warnings] };
  report(options, result, ({ elements, warnings }) => [
    ...warningLines(warnings),
    `Wrote ${elements} ${elements === 1 ? 'element' : 'elements'} to ${output}`,
  ]);
}

export function register(program: Command): void {
  withModelOptions(program.command('export'))
    .description('write a model, or a part of it, as IFC, as GLB, as a table or as a drawing')
    .argument('<files...>', 'an IFC model, or several to combine in a GLB file, a table or a drawing')
    .requiredOption('-o, --output <file>', 'the .ifc, .ifczip, .glb, .csv, .xlsx, .svg or .dxf file to write')
    .option('--where <query>', 'only the elements that match, such as "IfcWall IsExternal=true"')
    .option('--columns <keys>', 'the columns of a table, such as name,FireRating,@volume', keyList)
    .option('--group-by <keys>', 'what to group its rows by, such as storey,type', keyList)
    .option('--sort <key>', 'what to sort its rows by; -KEY for descending')
    .option('--totals', 'write the totals of the groups in place of the rows')
    .option('--storey <name>', 'draw the plan of this storey, given by name or GlobalId')
    .option('--cut-height <metres>', 'how far above the floor a plan is cut (default: 1.2)', Number)
    .option('--section <plane>', 'draw the section at a plane in metres, such as y=4.5, looking along that axis')
    .option('--flip', 'look at the section from the other side')
    .option('--scale <n>', 'the scale of a drawing, such as 50 for 1:50 (default: 100)', scaleOf)
    .option('--overwrite', 'allow the output to replace the input')
    .action(exportFiles);
}
