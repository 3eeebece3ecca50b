import type { Command } from 'commander';
import type { MappingReport, Tally } from '../../../author/mapping/report';
import { protectInputs, readXmlInput } from '../../files';
import { writeOutput } from '../../write-output';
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
      const { save, saveRequestFor } = await import('../../../api/save');
      const request = saveRequestFor(output);
      if (!options.overwrite)
        await protectInputs(output, [path, options.rules], 'Name another file, or add --overwrite.');
      const { applyMapping } = await import('../../../api/map');
      const rules = await readXmlInput(options.rules);
      const model = await openModelAt(path, options);
      const mapped = (await applyMapping(model, rules, { keepUnmatched })).report;
      await writeOutput(output, (await save(model, request)).bytes);
      report(options, { ...mapped, warnings: [...model.file.warnings, ...mapped.warnings], output }, describe);
    });
}
