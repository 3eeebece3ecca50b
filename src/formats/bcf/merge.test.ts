import { expect, test } from 'vitest';
import { bcfOf, greyPng, testComment, testTopic, testViewpoint } from '../../testing/bcf';
import { mergeBcf } from './merge';

const both = (mine, theirs) => [mergeBcf(bcfOf(mine), bcfOf(theirs)), mergeBcf(bcfOf(theirs), bcfOf(mine))];

test('the later change wins, by the instant and not by the spelling, and no comment is lost', () => {
  const [shared, own, other] = ['Shared', 'Mine', 'Theirs'].map(testComment);
  const earlier = testTopic('Wall', {
    status: 'Open',
    modifiedDate: '2026-02-01T12:00:00+05:00',
    comments: [shared, own],
  });
  const later = testTopic('Wall', {
    status: 'Closed',
    modifiedDate: '2026-02-01T09:00:00Z',
    comments: [shared, other],
  });
  for (const { topics } of both(earlier, later)) {
    expect(topics).toMatchObject([{ status: 'Closed' }]);
    expect(topics[0].comments.map(({ text }) => text).sort()).toEqual(['Mine', 'Shared', 'Theirs']);
  }
});

test('a topic that a check makes anew does not take back what people did, nor its picture', () => {
  const viewpoint = testViewpoint();
  const viewpoints = [{ ...viewpoint, snapshot: greyPng(1, 1) }];
  const worked = testTopic('Wall', { status: 'Closed', modifiedDate: '2026-02-01T09:00:00Z', viewpoints });
  const fresh = testTopic('Wall', { date: '2027-01-01T00:00:00Z', viewpoints: [viewpoint] });
  for (const { topics } of both(worked, fresh)) {
    expect(topics).toMatchObject([{ status: 'Closed', viewpoints: [{ snapshot: expect.any(Blob) }] }]);
  }
});

test('new topics come last', () => {
  const [a, b, c] = ['A', 'B', 'C'].map((title) => testTopic(title));
  expect(mergeBcf(bcfOf(a, b), bcfOf(c, a)).topics.map(({ title }) => title)).toEqual(['A', 'B', 'C']);
});
