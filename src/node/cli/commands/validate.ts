import type { Command } from 'commander';
import { findingEntries, verdictOf } from '../../../check/finding-entries';
import type { Finding } from '../../../check/findings';
import { groupFindings, subjectOf } from '../../../check/group-findings';
import type { Validation } from '../../../check/validate';
import { partLines } from '../../../check/verdict';
import { readInput } from '../../files';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { report } from '../output';
import { resultWriter, withResultOptions, type ResultFlags } from '../result-options';

interface Options extends ModelFlags, ResultFlags {
  rules?: boolean;
  normative?: boolean;
  view?: string;
  exchange?: string;
  fields?: boolean;
}

/** People need to see each sort of fault. `--json` has the rest. */
const PRINTED_OF_A_SORT = 10;

export function register(program: Command): void {
  withResultOptions(withModelOptions(program.command('validate')))
    .description('check a model against the IFC schema')
    .argument('<file>', 'the model')
    .option('--rules', "also check the schema's rules and the standard property sets")
    .option('--normative', "also check buildingSMART's normative rules and industry practices")
    .option('--view <file>', 'also check against a model view in this IfcDoc file')
    .option('--exchange <name>', 'the exchange of that view')
    .option('--fields', 'add each record, with the attribute at fault marked')
    .action(async (path: string, options: Options) => {
      const { validateModel } = await import('../../../api/validate');
      const { checkDocumentationSize } = await import('../../../step/ifcdoc');
      const writeResults = await resultWriter(options, [path, options.view ?? path]);
      const view = options.view === undefined ? undefined : await readInput(options.view, checkDocumentationSize);
      const model = await openModelAt(path, options);
      const validation = await validateModel(model, { ...options, view });
      await writeResults(findingEntries(validation, model), [model]);
      report(options, validation, describe);
      process.exitCode = validation.valid ? 0 : 1;
    });
}

function describe(validation: Validation): string[] {
  const groups = groupFindings(validation, 'problem').flatMap(({ title, severity, findings, total }) => [
    `${severity === 'error' ? 'Error' : 'Warning'}: ${title} (${total.toLocaleString('en')})`,
    ...findings.slice(0, PRINTED_OF_A_SORT).flatMap(findingLines),
    ...(total > PRINTED_OF_A_SORT
      ? [`  and ${(total - PRINTED_OF_A_SORT).toLocaleString('en')} more; see --json`]
      : []),
    '',
  ]);
  return [...groups, ...(validation.checks ? partLines(validation) : []), verdictOf(validation), ...validation.notes];
}

function findingLines(finding: Finding): string[] {
  const { line, message, record } = finding;
  const place = [line && `line ${line}`, subjectOf(finding)].filter(Boolean).join(', ');
  const lines = [`  ${place && `${place}: `}${message}`];
  if (record) lines.push(`    ${record.before}${record.marked}${record.after}`);
  if (record?.marked) lines.push(`    ${' '.repeat(record.before.length)}${'^'.repeat(record.marked.length)}`);
  return lines;
}
