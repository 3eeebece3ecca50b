import { escapeXml } from './escape-xml';
import style from './html-report.css?raw';

export const paragraph = (text: string | undefined, className = ''): string =>
  text ? `<p class="${className}">${escapeXml(text)}</p>` : '';

export const cell = (text: string, aside?: string | null, rows = 1): string =>
  `<td${rows > 1 ? ` rowspan="${rows}"` : ''}>${escapeXml(text)}${aside ? `<small>${escapeXml(aside)}</small>` : ''}</td>`;

/** Each row is the HTML of its cells. */
export function table(headings: string[], rows: string[]): string {
  if (rows.length === 0) return '';
  const head = headings.map((heading) => `<th>${escapeXml(heading)}</th>`).join('');
  return `<table><thead><tr>${head}</tr></thead><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</tbody></table>`;
}

/** Longer lists start closed, so that the browser need not lay them out. */
const OPEN_ROWS = 25;

export function folded(summary: string, rowCount: number, html: string): string {
  return `<details${rowCount <= OPEN_ROWS ? ' open' : ''}><summary>${escapeXml(summary)}</summary>${html}</details>`;
}

/** One page that runs no script and loads nothing. It comes in pieces, as pictures can outgrow a string. */
export function htmlPage(title: string, body: string[]): string[] {
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    `<title>${escapeXml(title)}</title><style>${style}</style></head><body><main><h1>${escapeXml(title)}</h1>`,
    ...body,
    '</main></body></html>',
  ];
}
