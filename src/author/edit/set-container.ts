import { refuse } from './refuse';
import { nameOf, relate, relatedTo, relatingOf, unrelate } from './relations';
import type { Transaction } from './transaction';

const CONTAINS = 'IfcRelContainedInSpatialStructure';
const AGGREGATES = 'IfcRelAggregates';

const isPlace = (tx: Transaction, id: number): boolean =>
  tx.is(id, 'IfcSpatialElement') || tx.is(id, 'IfcSpatialStructureElement');

/** The record itself, then its whole, and so on. */
export function withWholes(tx: Transaction, id: number): number[] {
  const chain = new Set([id]);
  for (const link of chain) for (const whole of relatingOf(tx, AGGREGATES, link)) chain.add(whole);
  return [...chain];
}

/** The place that holds an element, or holds its whole. */
export function editableContainerOf(tx: Transaction, id: number): number | undefined {
  return withWholes(tx, id).flatMap((link) => relatingOf(tx, CONTAINS, link))[0];
}

function moveOnly(tx: Transaction, kind: string, id: number, to: number | undefined): void {
  const present = relatingOf(tx, kind, id);
  for (const from of present) if (from !== to) unrelate(tx, kind, from, id);
  if (to !== undefined && !present.includes(to)) relate(tx, kind, to, id);
}

function moveElement(tx: Transaction, element: number, container: number): void {
  if (!tx.is(element, 'IfcProduct') || tx.is(element, 'IfcFeatureElement') || tx.is(element, 'IfcPort')) {
    refuse(`${nameOf(tx, element)} is not an element that stands in a container.`);
  }
  const before = editableContainerOf(tx, element);
  if (before === container) return;
  const [whole] = relatingOf(tx, AGGREGATES, element);
  // A part needs no container of its own while it is where its whole is.
  moveOnly(
    tx,
    CONTAINS,
    element,
    whole !== undefined && editableContainerOf(tx, whole) === container ? undefined : container,
  );
  const parts = new Set(relatedTo(tx, AGGREGATES, element));
  for (const part of parts) {
    if (before !== undefined && relatingOf(tx, CONTAINS, part).includes(before))
      moveOnly(tx, CONTAINS, part, container);
    for (const next of relatedTo(tx, AGGREGATES, part)) parts.add(next);
  }
}

/** Files elements, or spaces and storeys, under another place. Nothing moves in space. */
export function setContainer(tx: Transaction, elements: readonly number[], container: number): void {
  if (!isPlace(tx, container))
    refuse(`${nameOf(tx, container)} is not a site, building, storey, space or other place.`);
  for (const element of elements) {
    if (!isPlace(tx, element)) moveElement(tx, element, container);
    else if (withWholes(tx, container).includes(element)) refuse(`${nameOf(tx, element)} cannot go inside itself.`);
    else moveOnly(tx, AGGREGATES, element, container);
  }
}
