import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  bcfOf,
  fullBcf,
  greyPng,
  madeBcf,
  testComment,
  testTopic,
  testViewpoint,
  textsInZip,
} from '../../../testing/bcf';
import { BCF_VERSIONS } from '../bcf';
import { readBcf } from '../read/read-bcf';
import { writeBcf } from './write-bcf';

async function throughVersion(bcf, version) {
  const { bytes, warnings } = await writeBcf(bcf, version);
  const read = await readBcf(bytes);
  expect(read.warnings).toEqual([]);
  return { ...read.bcf, bytes, said: warnings.map(({ message }) => message).join('\n') };
}

test('BCF 3.0 gives back every part', async () => {
  const source = fullBcf();
  const { topics, project, extensions, documents, files, said } = await throughVersion(source, '3.0');
  expect(topics).toEqual(source.topics);
  expect([project, extensions.statuses, said]).toEqual([source.project, ['Open', 'Parked'], '']);
  expect([documents[0].name, await documents[0].content.text()]).toEqual(['detail.pdf', '%PDF']);
  expect([files[0].path, await files[0].content.text()]).toEqual(['vendor/settings.txt', 'ours']);
});

test('converting down loses only what it warns of, and converting up again supplies the ratio', async () => {
  const source = fullBcf();
  const down = await throughVersion(source, '2.1');
  expect(down.said.split('\n')).toEqual([expect.stringMatching(/server/), expect.stringMatching(/aspect ratio/)]);
  const up = await throughVersion(down, '3.0');
  expect(up.topics).toEqual(source.topics.map((topic) => ({ ...topic, serverId: undefined })));
  expect(await up.documents[0].content.text()).toBe('%PDF');
  expect(up.said).toMatch(/aspect ratio, so that of its picture/);
});

test('converting up supplies a title, a status, a type and a camera, and says so', async () => {
  const viewpoints = [testViewpoint({ camera: undefined, selected: [{ toolId: '7' }] })];
  const bare = testTopic('', {
    title: undefined,
    status: undefined,
    type: undefined,
    description: 'Leak\nin the roof',
    viewpoints,
  });
  const { topics, said } = await throughVersion(bcfOf(bare), '3.0');
  expect(topics[0]).toMatchObject({ title: 'Leak', status: 'Open', type: 'Issue' });
  expect(topics[0].viewpoints[0]).toMatchObject({ camera: { kind: 'perspective' }, selected: [{ toolId: '7' }] });
  for (const word of ['title', 'status', 'type', 'camera']) expect(said).toContain(`needs a ${word}`);
});

test('2.1 gets the nearest field of view that it allows, and 3.0 the stored one', async () => {
  const { bcf } = await readBcf(madeBcf('field-of-view'));
  const degreesIn = ({ topics }) => topics.map(({ viewpoints }) => viewpoints[0].camera.fieldOfView);
  const down = await throughVersion(bcf, '2.1');
  expect([degreesIn(down), degreesIn(await throughVersion(bcf, '3.0'))]).toEqual([
    [45, 60],
    [30, 90],
  ]);
  expect(down.said).toMatch(/45° to 60°.*2 topics/);
});

test('the first viewpoint has the names that older programs look for, and visibility is always stated', async () => {
  const colorings = [{ color: 'ff00aa', components: [{ toolId: '1' }] }];
  const viewpoints = [
    testViewpoint({ colorings, snapshot: greyPng(2, 2) }),
    testViewpoint({ snapshot: greyPng(2, 2) }),
  ];
  const topic = testTopic('Two views', { viewpoints });
  const files = await textsInZip((await writeBcf(bcfOf(topic), '2.1')).bytes);
  expect(files).toHaveProperty([`${topic.guid}/snapshot.png`]);
  expect(files[`${topic.guid}/viewpoint.bcfv`]).toMatch(/DefaultVisibility="true".*Color="FF00AA"/s);
  expect(files[`${topic.guid}/viewpoint-${viewpoints[1].guid}.bcfv`]).toContain('DefaultVisibility="true"');
});

test('a carried file cannot lead out of the archive, nor take the place of the markup', async () => {
  const files = ['../../../etc/a', 'markup.bcf'].map((path) => ({ path, content: new Blob(['x']) }));
  const { bytes, topics } = await throughVersion(bcfOf(testTopic('Paths', { files })), '2.1');
  expect(Object.keys(await textsInZip(bytes)).join()).not.toContain('..');
  expect(topics[0].title).toBe('Paths');
});

test('any text and any place come back as they were, in each version', async () => {
  const pieces = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 3 }),
    fc.constantFrom('<', '&amp;', ']]>', '"', '\r\n', '\t'),
  );
  const texts = fc.array(pieces).map((parts) => `a${parts.join('')}z`);
  const coordinate = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const places = fc.tuple(coordinate, coordinate, coordinate);
  await fc.assert(
    fc.asyncProperty(texts, places, fc.constantFrom(...BCF_VERSIONS), async (text, position, version) => {
      const viewpoints = [testViewpoint({ clippingPlanes: [{ position, direction: [0, 0, 1] }] })];
      const topic = testTopic(text, { status: text, labels: [text], comments: [testComment(text)], viewpoints });
      expect((await throughVersion(bcfOf(topic), version)).topics).toMatchObject([topic]);
    }),
    { numRuns: 40 },
  );
});
