import { basename } from 'node:path';
import type { Command } from 'commander';
import { resultFormatOf, type ResultFormat } from '../../../api/result-formats';
import type { IdsIssue, IdsValidation, ReportFormat } from '../../../check/ids';
import { protectInputs, readXmlInput } from '../../files';
import { writeOutput } from '../../write-output';
import { LintelError } from '../../../base/errors';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { printable, report } from '../output';
import { resultWriter, withResultOptions, type ResultFlags } from '../result-options';

interface CheckOptions extends ModelFlags, Omit<ResultFlags, 'format'> {
  format?: ReportFormat | ResultFormat;
}

const isText = (format: string): format is ReportFormat => ['console', 'json', 'html'].includes(format);

function formatOf({ format, output = '', json }: CheckOptions): ReportFormat | ResultFormat {
  const ending = resultFormatOf(output);
  // Scripts already send the text report to files of any other ending.
  return format ?? (ending === 'bcf' || ending === 'xlsx' ? ending : json ? 'json' : 'console');
}

async function check(idsPath: string, modelPath: string, options: CheckOptions): Promise<void> {
  const { json, output } = options;
  const format = formatOf(options);
  if (json && format !== 'json' && !output) {
    throw new LintelError(
      'usage',
      `--json and --format ${format} both want standard output. Add -o FILE for the report.`,
    );
  }
  if (output) await protectInputs(output, [idsPath, modelPath]);
  const writeResults = isText(format) ? undefined : await resultWriter({ ...options, format }, []);
  const { checkAgainstIds } = await import('../../../api/ids');
  const { failureEntries, formatReport, openIds } = await import('../../../check/ids');
  const source = openIds(await readXmlInput(idsPath));
  const model = await openModelAt(modelPath, options);
  const result = await checkAgainstIds(model, source);
  const text = (as: ReportFormat): string => formatReport(result, as, basename(modelPath));
  if (output && isText(format)) await writeOutput(output, `${text(format)}\n`);
  await writeResults?.(failureEntries(result, model), [model]);
  const shown = json ? 'json' : output || !isText(format) ? 'console' : format;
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
  const validation = await validateIdsFile(await readXmlInput(path));
  report(options, validation, () => describeValidation(path, validation));
  process.exitCode = validation.valid ? 0 : 1;
}

export function register(program: Command): void {
  const ids = program.command('ids').description('work with Information Delivery Specifications (IDS 1.0)');
  withResultOptions(withModelOptions(ids.command('check')), ['console', 'json'])
    .description('check a model against an IDS')
    .argument('<spec>', 'an .ids file')
    .argument('<file>', 'an IFC model')
    .action(check);
  ids
    .command('validate')
    .description('look for faults in an IDS itself')
    .argument('<spec>', 'an .ids file')
    .option('--json', 'print one JSON document')
    .action(validate);
}
