import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { readZip } from '../base/zip/read-zip';
import { writeZip } from '../base/zip/write-zip';
import { emptyBcf, emptyTopic, emptyViewpoint, type Bcf, type Topic, type Viewpoint } from '../formats/bcf/bcf';
import { guidFrom } from '../formats/bcf/guids';

export const madeBcf = (name: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(readFileSync(new URL(`../../fixtures/bcf/made-${name}.bcf`, import.meta.url)));

export function greyPng(width: number, height: number): Blob {
  const png = encode({ width, height, channels: 1, data: new Uint8Array(width * height).fill(128) });
  return new Blob([new Uint8Array(png)]);
}

export function zipOf(files: Record<string, string>): Promise<Uint8Array<ArrayBuffer>> {
  return writeZip(Object.entries(files).map(([path, text]) => ({ path, bytes: new TextEncoder().encode(text) })));
}

/** The text of each file of a zip, by its path. */
export async function textsInZip(bytes: Uint8Array): Promise<Record<string, string>> {
  const files = readZip(bytes).map(
    async (entry) => [entry.path, new TextDecoder().decode(await entry.read())] as const,
  );
  return Object.fromEntries(await Promise.all(files));
}

const SIGNED = { author: 'ada@example.com', date: '2026-01-05T10:00:00Z' };

/** A topic that is valid in every version. Its GUID follows from its title. */
export function testTopic(title: string, fields: Partial<Topic> = {}): Topic {
  return { ...emptyTopic(guidFrom(title)), title, status: 'Open', type: 'Issue', ...SIGNED, ...fields };
}

export function testComment(text: string): Topic['comments'][number] {
  return { guid: guidFrom('comment', text), text, ...SIGNED };
}

export function testViewpoint(fields: Partial<Viewpoint> = {}): Viewpoint {
  return {
    ...emptyViewpoint(guidFrom('viewpoint', JSON.stringify(fields))),
    camera: { kind: 'perspective', position: [1, -12, 1], direction: [0, 1, 0], up: [0, 0, 1], fieldOfView: 50 },
    ...fields,
  };
}

export const bcfOf = (...topics: Topic[]): Bcf => ({ ...emptyBcf(), topics });

/** A topic with every part that BCF has a place for. */
export function fullBcf(): Bcf {
  const element = { guid: '3glM4ZBsslCGM$O15W4LQd', system: 'Modeller', toolId: '42' };
  const viewpoint = testViewpoint({
    camera: {
      kind: 'orthographic',
      position: [4, 3, 20],
      direction: [0, 0, -1],
      up: [0, 1, 0],
      height: 12.5,
      aspectRatio: 2,
    },
    selected: [element],
    defaultVisible: false,
    exceptions: [element],
    hints: { spaces: true, spaceBoundaries: false, openings: true },
    colorings: [{ color: '80FF00AA', components: [element] }],
    clippingPlanes: [{ position: [0, 0, 1.2], direction: [0, 0, 1] }],
    lines: [{ start: [0, 0, 0], end: [1e-7, 2, 3] }],
    bitmaps: [
      { format: 'png', reference: 'sign.png', position: [1, 1, 1], normal: [0, 1, 0], up: [0, 0, 1], height: 2 },
    ],
    snapshot: greyPng(4, 2),
  });
  const document = guidFrom('document');
  const topic = testTopic('Everything', {
    serverId: 'A-17',
    index: 3,
    description: 'Line one\nline two',
    priority: 'High',
    stage: 'Design',
    assignedTo: 'bo@example.com',
    dueDate: '2026-03-31T00:00:00+02:00',
    labels: ['Fire', 'Structure'],
    links: ['https://example.com/a?b=1&c=2'],
    related: [guidFrom('Other')],
    models: [{ name: 'house.ifc', project: '1ji3BNOVLCm1Ul_I24q1SJ', date: SIGNED.date, isExternal: true }],
    snippet: { type: 'JSON', reference: 'snippet.json', schema: 'https://example.com/schema', isExternal: false },
    documents: [{ guid: guidFrom('reference'), document, description: 'The detail' }],
    comments: [{ ...testComment('See the plan.'), viewpoint: viewpoint.guid }],
    viewpoints: [viewpoint],
    files: [
      { path: 'sign.png', content: greyPng(1, 1) },
      { path: 'snippet.json', content: new Blob(['{"a":1}']) },
    ],
  });
  return {
    version: '3.0',
    project: { id: 'P-1', name: 'House' },
    extensions: { statuses: ['Open', 'Parked'] },
    topics: [topic, testTopic('Other')],
    documents: [{ guid: document, name: 'detail.pdf', content: new Blob(['%PDF']) }],
    files: [{ path: 'vendor/settings.txt', content: new Blob(['ours']) }],
  };
}
