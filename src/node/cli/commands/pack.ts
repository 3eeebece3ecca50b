import type { Command } from 'commander';
import { protectInputs } from '../../files';
import { readImagesBeside } from '../../texture-files';
import { writeOutput } from '../../write-output';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { report, warningLines } from '../output';

interface Options extends ModelFlags {
  output: string;
  overwrite?: boolean;
}

async function packFile(path: string, options: Options): Promise<void> {
  const { output } = options;
  const { pack, packRequestFor } = await import('../../../api/pack');
  const request = packRequestFor(output);
  if (!options.overwrite) await protectInputs(output, [path], 'Name another file, or add --overwrite.');
  const model = await openModelAt(path, options);
  await readImagesBeside(model, path);
  const packed = await pack(model, request);
  await writeOutput(output, packed.bytes);
  report(options, { output, bytes: packed.bytes.length, warnings: packed.warnings }, ({ bytes, warnings }) => [
    ...warningLines(warnings),
    `Wrote ${bytes.toLocaleString('en')} bytes to ${output}`,
  ]);
}

export function register(program: Command): void {
  withModelOptions(program.command('pack'))
    .description('write an .ifczip that also holds the meshes, so that a link to it opens at once')
    .argument('<file>', 'an IFC model')
    .requiredOption('-o, --output <file>', 'the .ifczip file to write')
    .option('--overwrite', 'allow the output to replace the input')
    .action(packFile);
}
