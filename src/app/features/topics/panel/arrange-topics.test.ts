import { expect, test } from 'vitest';
import { bcfOf, testComment, testTopic } from '../../../../testing/bcf';
import { arrangeTopics } from './arrange-topics';

const bcf = bcfOf(
  testTopic('Room 10', { priority: 'Low', labels: ['Fire', 'MEP'], dueDate: '2026-05-01T00:00:00' }),
  testTopic('Room 9', {
    status: 'Closed',
    assignedTo: 'bo',
    comments: [{ ...testComment('Done'), date: '2026-06-01' }],
  }),
  testTopic('Roof', { priority: 'Critical', labels: ['Fire'], dueDate: '2026-04-01T00:00:00' }),
);
const arranged = (arrangement) =>
  arrangeTopics(bcf, { filters: {}, sorting: 'none', grouping: 'none', ...arrangement });
const numbers = (arrangement) => arranged(arrangement).flatMap(({ entries }) => entries.map(({ number }) => number));

test.each([
  ['priority', [3, 1, 2]],
  ['title', [3, 2, 1]],
  ['status', [1, 3, 2]],
  ['assignee', [2, 1, 3]],
  ['due', [3, 1, 2]],
  ['newest', [2, 1, 3]],
])('sorting by %s', (sorting, expected) => expect(numbers({ sorting })).toEqual(expected));

test('the values of one field widen a filter, and another field narrows it', () => {
  expect(numbers({ filters: { priority: ['Low', ''] } })).toEqual([1, 2]);
  expect(numbers({ filters: { priority: ['Low', ''], label: ['Fire'] } })).toEqual([1]);
});

test('groups follow the order of their field, with topics that lack it last', () => {
  expect(arranged({ grouping: 'priority' }).map(({ title }) => title)).toEqual(['Critical', 'Low', 'No priority']);
});
