import type { Command } from 'commander';
import type { MappingReport, Tally } from '../../../author/mapping/report';
import { saveModel, saveOptionsFor } from '../../../author/save/save-model';
import { protectInputs, readInput, writeOutput } from '../../../library/files.node';
import { LintelError } from '../../../base/errors';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { report, warningLines } from '../output';

interface MapOptions extends ModelFlags {
  rules: string;
  output: string;
  keepUnmatched?: boolean;
  overwrite?: boolean;
}

const tallyLines = (tallies: Tally[], verb = ''): string[] =>
  tallies.map(({ name, count }) => `${String(count).padStart(7)}  ${verb}${name}`);

function describe({ rules, unmatched, keepUnmatched, warnings, output }: MappingReport & { output: string }): string[] {
  return [
    ...rules.flatMap(({ line, from, matched, changes, dropped }) => [
      `Line ${line}, ${from}: ${matched} matched`,
      ...tallyLines(changes),
      ...tallyLines(dropped, 'drop '),
    ]),
    ...(unmatched.length > 0
      ? [`No rule matched these, so they are ${keepUnmatched ? 'kept' : 'left out (--keep-unmatched keeps them)'}:`]
      : []),
    ...tallyLines(unmatched),
    ...warningLines(warnings),
    `Wrote ${output}`,
  ];
}

export function register(program: Command): void {
  withModelOptions(program.command('map'))
    .description('apply a file of mapping rules to a model, and write the result')
    .argument('<file>', 'an IFC model')
    .requiredOption('--rules <file>', 'the rules, as XML')
    .requiredOption('-o, --output <file>', 'the .ifc or .ifczip file to write')
    .option('--keep-unmatched', 'keep the properties that no rule matches')
    .option('--overwrite', 'allow the output to replace the input')
    .action(async (path: string, options: MapOptions) => {
      const { output, keepUnmatched } = options;
      const saveOptions = saveOptionsFor(output);
      if (!saveOptions)
        throw new LintelError('usage', `The output must end in .ifc or .ifczip, and ${output} does not.`);
      if (!options.overwrite)
        await protectInputs(output, [path, options.rules], 'Name another file, or add --overwrite.');
      const { mapModel } = await import('../../../author/mapping/map-model');
      const rules = await readInput(options.rules);
      const file = await openModelAt(path, options);
      const result = await mapModel(file, rules, { keepUnmatched });
      await writeOutput(output, await saveModel(file, saveOptions));
      report(options, { ...result.report, warnings: [...file.warnings, ...result.report.warnings], output }, describe);
    });
}
