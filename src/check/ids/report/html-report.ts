import { escapeXml } from '../../../base/escape-xml';
import { cell, folded, htmlPage, paragraph, table } from '../../../base/html-report';
import { INFO_FIELDS } from '../document/model';
import type { Failure, IdsReport, SpecificationResult, Status } from '../results';
import { countSummary, elementLabel, overallSummary } from './summary';

const badge = (status: Status): string => `<span class="${status}">${status === 'pass' ? '✓ Pass' : '✗ Fail'}</span>`;

function failureRows(failure: Failure): string[] {
  const element = cell(elementLabel(failure), failure.guid, failure.reasons.length);
  return failure.reasons.map(({ required, found }, at) => (at === 0 ? element : '') + cell(required) + cell(found));
}

function failureList({ failed, failures }: SpecificationResult): string {
  if (failed === 0) return '';
  const listed = failures.length < failed ? `, ${failures.length} listed` : '';
  const rows = table(['Element', 'Required', 'Found'], failures.flatMap(failureRows));
  return folded(`${failed} failed${listed}`, failed, rows);
}

function section(result: SpecificationResult): string {
  const requirements = result.requirements.map(
    ({ required, instructions, failed }) => cell(required, instructions) + cell(String(failed)),
  );
  return [
    `<section><h2>${badge(result.status)} ${escapeXml([result.identifier, result.name].filter(Boolean).join(' '))}</h2>`,
    paragraph(countSummary(result)),
    paragraph(result.description),
    paragraph(result.instructions),
    paragraph(`Applies to ${result.appliesTo} (${result.cardinality})`, 'quiet'),
    paragraph(result.message, 'fail'),
    table(['Requirement', 'Elements that miss it'], requirements),
    failureList(result),
    '</section>',
  ].join('');
}

export function htmlReport(report: IdsReport, modelName: string): string {
  const { info } = report;
  const facts = INFO_FIELDS.filter((field) => field !== 'title' && field !== 'description' && info[field]);
  return htmlPage(info.title || 'IDS report', [
    `<p>${badge(report.status)} ${overallSummary(report)} in ${escapeXml(modelName)} (${report.schema}).</p>`,
    paragraph(info.description),
    paragraph(facts.map((field) => `${field}: ${info[field]}`).join(' · '), 'quiet'),
    ...report.warnings.map(({ message }) => paragraph(`Warning: ${message}`)),
    ...report.specifications.map(section),
  ]).join('\n');
}
