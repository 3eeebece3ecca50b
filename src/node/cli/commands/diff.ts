import type { Command } from 'commander';
import type { CompareRequest } from '../../../api/compare';
import { DEFAULT_TOLERANCES, hasChanges, type ComparedElement, type Comparison } from '../../../compare/comparison';
import { changeEntries } from '../../../compare/change-entries';
import { changeText, signed, summaryText } from '../../../compare/wording';
import { openModelsAt, withModelOptions, type ModelFlags } from '../model-command';
import { columns, report, warningLines } from '../output';
import { resultWriter, withResultOptions, type ResultFlags } from '../result-options';
import { numberOption } from '../number-option';

type Options = ModelFlags & ResultFlags & CompareRequest;

export function register(program: Command): void {
  const { tolerance, valueTolerance } = DEFAULT_TOLERANCES;
  withResultOptions(withModelOptions(program.command('diff')))
    .description('list what changed between two versions of a model')
    .argument('<old>', 'the earlier version')
    .argument('<new>', 'the later version')
    .option('--where <query>', 'only the elements that match in either version')
    .option('--tolerance <metres>', 'how far a surface may lie from where it was', numberOption, tolerance)
    .option(
      '--value-tolerance <share>',
      'the share of its size by which a number may differ',
      numberOption,
      valueTolerance,
    )
    .action(async (oldPath: string, newPath: string, options: Options) => {
      const { compareModels } = await import('../../../api/compare');
      const writeResults = await resultWriter(options, [oldPath, newPath]);
      const [old, now] = await openModelsAt([oldPath, newPath], options);
      const comparison = await compareModels(old, now, options);
      await writeResults(changeEntries(comparison, old, now), [now, old]);
      report(options, comparison, describe);
      process.exitCode = hasChanges(comparison) ? 1 : 0;
    });
}

function elementLine(mark: string, { class: className, name, guid, storey }: ComparedElement): string {
  return [mark, className, name && `"${name}"`, guid, storey && `(${storey})`].filter(Boolean).join(' ');
}

function totalLines({ totals }: Comparison): string[] {
  const rows = totals
    .filter(({ countChange, areaChange, volumeChange }) => countChange || areaChange || volumeChange)
    .map((total) => [total.class, ...[total.countChange, total.areaChange, total.volumeChange].map(signed)]);
  return rows.length > 0 ? ['', ...columns([['Class', 'Count', 'Area (m²)', 'Volume (m³)'], ...rows]), ''] : [];
}

function describe(comparison: Comparison): string[] {
  const { added, removed, changed, warnings } = comparison;
  return [
    ...added.map((element) => elementLine('+', element)),
    ...removed.map((element) => elementLine('-', element)),
    ...changed.flatMap((element) => [
      elementLine('~', element),
      ...element.changes.map((change) => `    ${change.kind}: ${changeText(change)}`),
    ]),
    ...totalLines(comparison),
    summaryText(comparison),
    ...warningLines(warnings),
  ];
}
