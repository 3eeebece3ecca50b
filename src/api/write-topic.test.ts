import { expect, test } from 'vitest';
import { openFile } from '../step/open-file';
import { bcfOf, fullBcf, testTopic } from '../testing/bcf';
import { eastWing } from '../testing/two-wings';
import { withoutTopics } from './edit-topics';
import { meshedOnDemand } from './model';
import { writeTopic } from './write-topic';

const model = meshedOnDemand(await openFile(await eastWing()), 'east.ifc');

test('a new topic gets a viewpoint on what its query matches, and names its model', async () => {
  const { topic } = await writeTopic(bcfOf(), { title: ' Walls ', where: 'IfcWall', dueDate: '2026-03-31' }, [model]);
  expect(topic).toMatchObject({ title: 'Walls', status: 'Open', dueDate: '2026-03-31T00:00:00' });
  expect(topic).toMatchObject({ models: [{ name: 'east.ifc' }], viewpoints: [{ selected: { length: 3 } }] });
});

test("a change is dated after the last one, even if that editor's clock ran ahead; a comment is no change", async () => {
  const known = testTopic('Wall', { priority: 'Low', modifiedDate: '2099-01-01T00:00:00Z' });
  const write = async (request) =>
    (await writeTopic(bcfOf(known), { guid: known.guid, author: 'Bo', ...request }, [])).topic;
  expect(await write({ priority: '' })).toMatchObject({
    priority: undefined,
    modifiedDate: '2099-01-01T00:00:00.001Z',
  });
  expect(await write({ comment: 'Seen' })).toMatchObject({
    modifiedDate: known.modifiedDate,
    comments: [{ author: 'Bo' }],
  });
});

test.each([
  [{ title: ' ' }, 'usage'],
  [{ title: 'A', dueDate: '2026-02-30' }, 'usage'],
  [{ guid: 'none', status: 'Closed' }, 'not-found'],
  [{ title: 'A', where: 'IfcBeam' }, 'nothing-to-export'],
])('%j is refused', async (request, code) => {
  await expect(writeTopic(bcfOf(), request, [model])).rejects.toMatchObject({ code });
});

test('a document goes with the last topic that refers to it', () => {
  const bcf = fullBcf();
  const documentsWithout = ({ guid }) => withoutTopics(bcf, new Set([guid])).documents.length;
  expect(bcf.topics.map(documentsWithout)).toEqual([0, 1]);
});
