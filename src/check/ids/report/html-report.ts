import { escapeXml } from '../../../base/escape-xml';
import { INFO_FIELDS } from '../document/model';
import type { Failure, IdsReport, SpecificationResult, Status } from '../results';
import style from './report.css?raw';
import { countSummary, elementLabel, overallSummary } from './summary';

/** Longer lists start closed, so that the browser need not lay them out. */
const OPEN_FAILURES = 25;

const paragraph = (text: string | undefined, className = ''): string =>
  text ? `<p class="${className}">${escapeXml(text)}</p>` : '';
const badge = (status: Status): string => `<span class="${status}">${status === 'pass' ? '✓ Pass' : '✗ Fail'}</span>`;
const cell = (text: string, aside?: string | null, rows = 1): string =>
  `<td${rows > 1 ? ` rowspan="${rows}"` : ''}>${escapeXml(text)}${aside ? `<small>${escapeXml(aside)}</small>` : ''}</td>`;

function table(headings: string[], rows: string[]): string {
  if (rows.length === 0) return '';
  const head = headings.map((heading) => `<th>${heading}</th>`).join('');
  return `<table><thead><tr>${head}</tr></thead><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</tbody></table>`;
}

function failureRows(failure: Failure): string[] {
  const element = cell(elementLabel(failure), failure.guid, failure.reasons.length);
  return failure.reasons.map(({ required, found }, at) => (at === 0 ? element : '') + cell(required) + cell(found));
}

function failureList({ failed, failures }: SpecificationResult): string {
  if (failed === 0) return '';
  const listed = failures.length < failed ? `, ${failures.length} listed` : '';
  const rows = table(['Element', 'Required', 'Found'], failures.flatMap(failureRows));
  return `<details${failed <= OPEN_FAILURES ? ' open' : ''}><summary>${failed} failed${listed}</summary>${rows}</details>`;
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

/** One page that runs no script and loads nothing. */
export function htmlReport(report: IdsReport, modelName: string): string {
  const { info } = report;
  const title = escapeXml(info.title || 'IDS report');
  const facts = INFO_FIELDS.filter((field) => field !== 'title' && field !== 'description' && info[field]);
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>${title}</title><style>${style}</style></head><body><main><h1>${title}</h1>`,
    `<p>${badge(report.status)} ${overallSummary(report)} in ${escapeXml(modelName)} (${report.schema}).</p>`,
    paragraph(info.description),
    paragraph(facts.map((field) => `${field}: ${info[field]}`).join(' · '), 'quiet'),
    ...report.warnings.map(({ message }) => paragraph(`Warning: ${message}`)),
    ...report.specifications.map(section),
    '</main></body></html>',
  ].join('\n');
}
