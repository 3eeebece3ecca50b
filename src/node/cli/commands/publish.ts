import { basename, join } from 'node:path';
import type { Command } from 'commander';
import type { Warning } from '../../../base/errors';
import { checkInput, protectInputs } from '../../files';
import { checkPublishFolder, publishedNames, publishedPath, writePublishFolder } from '../../publish-folder';
import { readImagesBeside } from '../../texture-files';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { report, warningLines } from '../output';

interface Options extends ModelFlags {
  output: string;
  overwrite?: boolean;
}

async function publish(inputs: string[], options: Options): Promise<void> {
  const { output, overwrite } = options;
  const [{ pack }, { APP_FOLDER }] = await Promise.all([
    import('../../../api/pack'),
    import('../../server/app-server'),
  ]);
  const names = publishedNames(inputs.map((input) => basename(input)));
  for (const input of inputs) await checkInput(input);
  await checkPublishFolder(output, APP_FOLDER, overwrite);
  for (const name of overwrite ? [] : names)
    await protectInputs(join(output, publishedPath(name)), inputs, 'Name another folder, or add --overwrite.');

  // All are packed before any is written, so that one bad model leaves the folder as it was.
  const packed = new Map<string, Uint8Array>();
  const warnings: Warning[][] = [];
  for (const [position, input] of inputs.entries()) {
    const model = await openModelAt(input, options);
    await readImagesBeside(model, input);
    const result = await pack(model, { name: names[position] });
    packed.set(publishedPath(names[position]), result.bytes);
    warnings.push(result.warnings.map((warning) => ({ ...warning, message: `${model.name}: ${warning.message}` })));
  }
  warnings.push(await writePublishFolder(output, APP_FOLDER, packed));
  const models = [...packed].map(([path, { length }], position) => ({ input: inputs[position], path, bytes: length }));
  report(options, { output, models, warnings: warnings.flat() }, (result) => [
    ...warningLines(result.warnings),
    ...models.map(({ path, bytes }) => `Wrote ${bytes.toLocaleString('en')} bytes to ${join(output, path)}`),
    `Copy ${output} to any static host, and share its address.`,
  ]);
}

export function register(program: Command): void {
  withModelOptions(program.command('publish'))
    .description('write a folder for any static host: the viewer, and the packed models that it opens')
    .argument('<files...>', 'IFC models')
    .requiredOption('-o, --output <folder>', 'the folder to write')
    .option('--overwrite', 'allow it to replace files that Lintel did not publish')
    .action(publish);
}
