import { escapeXml } from '../../base/escape-xml';
import { cell, paragraph, table } from '../../base/html-report';
import type { Pace } from '../../base/progress';
import type { SheetFormat, SheetPicture, SheetRow } from '../../base/sheet';
import type { Comment, Topic, Viewpoint } from '../bcf/bcf';
import { inOrderOfTime, timeOf } from '../bcf/dates';
import { snapshotHeader } from '../bcf/snapshots';
import { writeSheets, type WrittenSheets } from '../write-sheets';
import { encodePage } from './encode-page';
import type { EntriesReportFormat } from './entries-report';

/** `String.fromCharCode` takes only so many arguments. */
const ENCODED_AT_ONCE = 2 ** 13;

function dayOf(date: string | undefined): string | undefined {
  return timeOf(date) === undefined ? date : date!.slice(0, 10);
}

const FIELDS: Record<string, (topic: Topic) => string | undefined> = {
  Status: ({ status }) => status,
  Type: ({ type }) => type,
  Priority: ({ priority }) => priority,
  'Assigned to': ({ assignedTo }) => assignedTo,
  Due: ({ dueDate }) => dayOf(dueDate),
  Stage: ({ stage }) => stage,
  Labels: ({ labels }) => labels.join(', '),
  Author: ({ author }) => author,
  Created: ({ date }) => dayOf(date),
  Changed: ({ modifiedDate }) => dayOf(modifiedDate),
};

const signatureOf = ({ author, date }: Comment): string => [author, dayOf(date)].filter(Boolean).join(', ');
const commentsOf = (topic: Topic): Comment[] => inOrderOfTime(topic.comments.filter(({ text }) => text));

async function picturesOf(viewpoints: Viewpoint[]): Promise<SheetPicture[]> {
  const pictures: SheetPicture[] = [];
  for (const { snapshot } of viewpoints) {
    const header = await snapshotHeader(snapshot);
    if (snapshot && header?.width && header.height) pictures.push({ ...header, content: snapshot });
  }
  return pictures;
}

async function imageTag({ content, mediaType }: SheetPicture): Promise<string> {
  const bytes = new Uint8Array(await content.arrayBuffer());
  let binary = '';
  for (let at = 0; at < bytes.length; at += ENCODED_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + ENCODED_AT_ONCE));
  }
  return `<img alt="Snapshot" loading="lazy" src="data:${mediaType};base64,${btoa(binary)}">`;
}

async function section(topic: Topic, number: number): Promise<string> {
  const facts = Object.entries(FIELDS).flatMap(([name, read]) => (read(topic) ? `${name}: ${read(topic)}` : []));
  const comments = commentsOf(topic).map((comment) => cell(comment.text!, signatureOf(comment)));
  return [
    `<section><h2>${number}. ${escapeXml(topic.title ?? 'Untitled')}</h2>`,
    paragraph(facts.join(' · '), 'quiet'),
    paragraph(topic.description),
    ...(await Promise.all((await picturesOf(topic.viewpoints)).map(imageTag))),
    table(['Comments'], comments),
    paragraph(topic.guid, 'quiet'),
    '</section>',
  ].join('');
}

async function row(topic: Topic, format: SheetFormat): Promise<SheetRow> {
  const comments = commentsOf(topic).map((comment) => `${signatureOf(comment)}: ${comment.text}`);
  const fields = Object.values(FIELDS).map((read) => read(topic));
  const cells = [topic.title, ...fields, topic.description, comments.join('\n'), topic.guid].map(
    (text) => text || null,
  );
  return format === 'csv' ? { cells } : { cells: [null, ...cells], picture: (await picturesOf(topic.viewpoints))[0] };
}

/** A page with all pictures, a workbook with each topic's first, or CSV with none. */
export async function writeTopicsReport(
  topics: Topic[],
  title: string,
  format: EntriesReportFormat,
  pace?: Pace,
): Promise<WrittenSheets> {
  async function ofEach<Part>(make: (topic: Topic, number: number) => Promise<Part>): Promise<Part[]> {
    const parts: Part[] = [];
    for (const topic of topics) {
      pace?.report?.(parts.length, topics.length);
      await pace?.pause();
      parts.push(await make(topic, parts.length + 1));
    }
    return parts;
  }
  if (format === 'html') return encodePage(title, await ofEach(section));
  const headings = ['Title', ...Object.keys(FIELDS), 'Description', 'Comments', 'GUID'];
  const rows = await ofEach((topic) => row(topic, format));
  return writeSheets(
    [{ name: 'Issues', headings: format === 'csv' ? headings : ['Picture', ...headings], rows }],
    format,
  );
}
