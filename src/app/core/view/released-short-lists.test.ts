import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expandList, isShortList } from '../../../panels/element-lists/short-list';
import { openFile } from '../../../step/open-file';
import { readFragment } from './fragment';

const released = (name) => readFileSync(new URL(`../../../../fixtures/released/link/${name}`, import.meta.url));

const house = await openFile(new Uint8Array(released('house.ifc.gz')));
const view = await readFragment(new URL(released('version-2-short-lists.txt').toString()).hash);
const members = JSON.parse(released('version-2-members.json').toString());

test.each([
  ['selection', view.get('selection').value],
  ['hidden', view.get('visibility').value.hidden],
  ['isolated', view.get('visibility').value.isolated],
  ['table', view.get('table').value.elements],
])('the released list for %s names the elements that it was made from', (name, { 'house.ifc': list }) => {
  expect(isShortList(list)).toBe(true);
  const { ids, isExact } = expandList(house, list);
  expect(new Set(ids.map((id) => house.entity(id).text('GlobalId')))).toEqual(new Set(members[name].split(',')));
  expect(isExact).toBe(true);
});
