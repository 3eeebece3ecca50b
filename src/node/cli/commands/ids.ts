import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import type { IdsIssue, IdsValidation, ReportFormat } from '../../../check/ids';
import { protectInputs, readInput } from '../../files';
import { writeOutput } from '../../write-output';
import { LintelError } from '../../../base/errors';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { printable, report } from '../output';

interface CheckOptions extends ModelFlags {
  format?: ReportFormat;
  output?: string;
}

async function check(idsPath: string, modelPath: string, options: CheckOptions): Promise<void> {
  const { json, output, format = json ? 'json' : 'console' } = options;
  if (json && format !== 'json' && !output) {
    throw new LintelError(
      'usage',
      `--json and --format ${format} both want standard output. Add -o FILE for the report.`,
    );
  }
  if (output) await protectInputs(output, [idsPath, modelPath]);
  const { checkAgainstIds } = await import('../../../api/ids');
  const { formatReport, openIds } = await import('../../../check/ids');
  const source = openIds(await readInput(idsPath));
  const result = await checkAgainstIds(await openModelAt(modelPath, options), source);
  const text = (as: ReportFormat): string => formatReport(result, as, basename(modelPath));
  if (output) await writeOutput(output, `${text(format)}\n`);
  const shown = json ? 'json' : output ? 'console' : format;
  console.log(shown === 'json' ? text(shown) : printable(text(shown)));
  process.exitCode = result.status === 'pass' ? 0 : 1;
}

function describeValidation(path: string, { valid, errors, warnings }: IdsValidation): string[] {
  const lines = (severity: string, issues: IdsIssue[]): string[] =>
    issues.map(({ line, message }) => `${path}:${line}: ${severity}: ${message}`);
  return [...lines('error', errors), ...lines('warning', warnings), `The IDS is ${valid ? 'valid' : 'not valid'}.`];
}

async function validate(path: string, options: { json?: boolean }): Promise<void> {
  const { validateIdsFile } = await import('../../../check/ids');
  const validation = await validateIdsFile(await readInput(path));
  report(options, validation, () => describeValidation(path, validation));
  process.exitCode = validation.valid ? 0 : 1;
}

export function register(program: Command): void {
  const ids = program.command('ids').description('work with Information Delivery Specifications (IDS 1.0)');
  withModelOptions(ids.command('check'))
    .description('check a model against an IDS')
    .argument('<spec>', 'an .ids file')
    .argument('<file>', 'an IFC model')
    .addOption(new Option('--format <format>', 'the form of the report').choices(['console', 'json', 'html']))
    .option('-o, --output <path>', 'write the report to this file')
    .action(check);
  ids
    .command('validate')
    .description('look for faults in an IDS itself')
    .argument('<spec>', 'an .ids file')
    .option('--json', 'print one JSON document')
    .action(validate);
}
