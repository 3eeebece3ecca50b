import type { Entry, EntryElement } from '../../../base/entries';
import { add, subtract, type Vec3 } from '../../../base/vector';
import { service } from '../../../worker/client';
import { NO_ELEMENTS, setIn, setOf, union, type ElementSet } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { select } from '../../core/selection';
import { modelById } from '../../core/store';
import { changeView } from '../../core/view/steps';
import { inspectRecord } from '../inspector';
import { goTo } from '../viewport';
import { paintElements } from './painting';

/** What is framed around a spot, in metres each way. */
const SURROUNDINGS: Vec3 = [0.6, 0.6, 0.6];

const checks = service('checks');
let lastRequest = 0;

const namedBy = (entries: Entry[]): EntryElement[] =>
  entries.flatMap(({ elements }) => elements).filter(({ model }) => modelById(model));

/** The elements that entries are about. A record such as a shape or a property stands for the element that has it. */
export async function elementsOfEntries(entries: Entry[]): Promise<ElementSet> {
  const named = namedBy(entries);
  const isElement = ({ model, id }: EntryElement): boolean => outlineOf(model)?.rowOf(id) !== undefined;
  let owners = NO_ELEMENTS;
  for (const [model, ids] of setOf(named.filter((element) => !isElement(element)))) {
    const found = await checks.elementsOf(model, [...ids]);
    owners = union(
      owners,
      setIn(
        model,
        found.map(({ id }) => id),
      ),
    );
  }
  return union(setOf(named.filter(isElement)), owners);
}

function colorElements(entries: Entry[]): void {
  const named = namedBy(entries);
  const colors = new Set(named.flatMap(({ color }) => color ?? []));
  const groups = [...colors].map((color) => ({ color, elements: setOf(named.filter((one) => one.color === color)) }));
  paintElements(entries.length === 1 ? entries[0].title : 'the chosen results', groups);
}

/** Selects what entries are about, and brings it into sight. A record that belongs to no element is inspected. */
export async function showEntries(entries: Entry[]): Promise<void> {
  const request = ++lastRequest;
  const elements = await elementsOfEntries(entries);
  if (request !== lastRequest) return;
  const only = entries.length === 1 ? entries[0] : undefined;
  changeView(`Show ${only?.title || 'the results'}`, () => {
    select(elements);
    colorElements(entries);
    const focus = only?.point && { min: subtract(only.point, SURROUNDINGS), max: add(only.point, SURROUNDINGS) };
    if (elements.size > 0) goTo(elements, { focus });
  });
  const record = only && namedBy([only]).at(0);
  if (record && elements.size === 0) inspectRecord({ model: record.model, id: record.id });
}
