import { printableLines } from '../../../base/printable';
import type { IdsReport, SpecificationResult } from '../results';
import { countSummary, elementLabel, overallSummary } from './summary';

const FAILURES_SHOWN = 20;

function specificationLines(result: SpecificationResult): string[] {
  const shown = result.failures.slice(0, FAILURES_SHOWN);
  const hidden = result.failed - shown.length;
  return [
    `${result.status.toUpperCase()}  ${result.name}: ${countSummary(result)}`,
    ...(result.message ? [`      Applies to ${result.appliesTo}. ${result.message}`] : []),
    ...shown.flatMap((failure) => [
      `      ${elementLabel(failure)}${failure.guid ? ` (${failure.guid})` : ''}`,
      ...failure.reasons.flatMap(({ required, found }) => [`        ${required}`, `          found: ${found}`]),
    ]),
    ...(hidden > 0 ? [`      and ${hidden} more, which the JSON and HTML reports list`] : []),
  ];
}

export function consoleReport(report: IdsReport): string {
  return printableLines([
    ...(report.info.title ? [report.info.title, ''] : []),
    ...report.specifications.flatMap(specificationLines),
    '',
    ...report.warnings.map(({ message }) => `Warning: ${message}`),
    `${overallSummary(report)}.`,
  ]);
}
