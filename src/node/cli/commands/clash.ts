import { Option, type Command } from 'commander';
import { LintelError } from '../../../base/errors';
import {
  CLASH_GROUPINGS,
  CLASH_KINDS,
  joinResults,
  needsWork,
  type ClashGrouping,
  type ClashRules,
  type NamedClashResult,
} from '../../../check/clash/clash';
import { clashEntries, entriesOfClashes, groupClashEntries } from '../../../check/clash/clash-entries';
import { clashSummary } from '../../../check/clash/wording';
import { readInput } from '../../files';
import { writeOutput } from '../../write-output';
import { openModelsAt, withModelOptions, type ModelFlags } from '../model-command';
import { numberOption } from '../number-option';
import { report, warningLines } from '../output';
import { resultWriter, withResultOptions, type ResultFlags } from '../result-options';

interface Options extends ModelFlags, ResultFlags, ClashRules {
  groupBy: ClashGrouping;
  tests?: string;
  update?: boolean;
}

const RULE_FLAGS = ['a', 'b', 'tolerance', 'clearance', 'acrossModels', 'kinds'];

function describe(result: NamedClashResult, grouping: ClashGrouping): string[] {
  const groups = groupClashEntries(entriesOfClashes(result, ''), grouping);
  return [
    ...(result.name ? [`== ${result.name}`] : []),
    ...groups.flatMap(({ title, entries }) => [
      `${title} (${entries.length})`,
      ...entries.map(
        ({ title: pair, detail, status }) => `  ${status === 'Open' ? '' : `${status}: `}${pair}: ${detail}`,
      ),
    ]),
    clashSummary(result),
    ...warningLines(result.warnings),
  ];
}

async function clash(paths: string[], options: Options): Promise<void> {
  const { tests: testsPath, update, groupBy } = options;
  if (update && !testsPath) throw new LintelError('usage', '--update needs a file of tests. Add --tests FILE.');
  const { clashModels, runClashTests } = await import('../../../api/clash');
  const { checkClashTestsSize, readClashTests, writeClashTests } = await import('../../../check/clash/tests-file');
  const writeResults = await resultWriter(options, testsPath ? [...paths, testsPath] : paths);
  const tests = testsPath ? readClashTests(await readInput(testsPath, checkClashTestsSize)) : undefined;
  const models = await openModelsAt(paths, options);
  const ofTests = tests && (await runClashTests(models, tests));
  const results: NamedClashResult[] = ofTests?.results ?? [await clashModels(models, options)];
  await writeResults(clashEntries(results, groupBy), models);
  if (testsPath && ofTests && update) await writeOutput(testsPath, writeClashTests(ofTests.updated));
  report(options, ofTests ? joinResults(results) : results[0], () =>
    results.flatMap((each) => describe(each, groupBy)),
  );
  process.exitCode = results.some(({ clashes }) => clashes.some(needsWork)) ? 1 : 0;
}

export function register(program: Command): void {
  withResultOptions(withModelOptions(program.command('clash')))
    .description('find elements that overlap, stand too near or are there twice')
    .argument('<files...>', 'one model, or several to combine')
    .option('--a <query>', 'the elements to test; by default, all with a solid shape')
    .option('--b <query>', 'the elements to test them against; by default, all with a solid shape')
    .option('--tolerance <metres>', 'by how much two solids may overlap; 0.005 if left out', numberOption)
    .option('--clearance <metres>', 'also report elements that are nearer than this', numberOption)
    .option('--across-models', 'take only pairs from two models')
    .option('--kinds <kinds>', `report only these of ${CLASH_KINDS.join(',')}`, (text: string) => text.split(','))
    .addOption(new Option('--group-by <grouping>', 'for people and topics').choices(CLASH_GROUPINGS).default('element'))
    .addOption(new Option('--tests <file>', 'run the tests of this file, as the page saves it').conflicts(RULE_FLAGS))
    .option('--update', 'write what was found back to the file of tests')
    .action(clash);
}
