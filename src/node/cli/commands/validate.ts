import type { Command } from 'commander';
import type { Finding } from '../../../check/findings';
import { groupFindings, subjectOf } from '../../../check/group-findings';
import type { Validation } from '../../../check/validate';
import { countOf } from '../../../check/wording';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { report } from '../output';

interface Options extends ModelFlags {
  rules?: boolean;
  fields?: boolean;
}

/** People need to see each sort of fault. `--json` has the rest. */
const PRINTED_OF_A_SORT = 10;

export function register(program: Command): void {
  withModelOptions(program.command('validate'))
    .description('check a model against the IFC schema')
    .argument('<file>', 'the model')
    .option('--rules', "also check the schema's rules and the standard property sets")
    .option('--fields', 'add each record, with the attribute at fault marked')
    .action(async (path: string, options: Options) => {
      const { validateModel } = await import('../../../api/validate');
      const validation = await validateModel(await openModelAt(path, options), options);
      report(options, validation, describe);
      process.exitCode = validation.valid ? 0 : 1;
    });
}

function describe(validation: Validation): string[] {
  const { schema, valid, errors, warnings, notes } = validation;
  const groups = groupFindings(validation, 'problem').flatMap(({ title, severity, findings, total }) => [
    `${severity === 'error' ? 'Error' : 'Warning'}: ${title} (${total.toLocaleString('en')})`,
    ...findings.slice(0, PRINTED_OF_A_SORT).flatMap(findingLines),
    ...(total > PRINTED_OF_A_SORT
      ? [`  and ${(total - PRINTED_OF_A_SORT).toLocaleString('en')} more; see --json`]
      : []),
    '',
  ]);
  const verdict = `${valid ? 'Valid' : 'Not valid'} ${schema}: ${countOf(errors, 'error')}, ${countOf(warnings, 'warning')}.`;
  return [...groups, verdict, ...notes];
}

function findingLines(finding: Finding): string[] {
  const { line, message, record } = finding;
  const place = [line && `line ${line}`, subjectOf(finding)].filter(Boolean).join(', ');
  const lines = [`  ${place && `${place}: `}${message}`];
  if (record) lines.push(`    ${record.before}${record.marked}${record.after}`);
  if (record?.marked) lines.push(`    ${' '.repeat(record.before.length)}${'^'.repeat(record.marked.length)}`);
  return lines;
}
