import { describeTexture, type TextureImage } from '../../geometry/textures/describe-texture';
import { displayName } from '../../model/display-name';
import { elementIds, linkTo, type Link } from '../../model/elements';
import { warningsOf } from '../../model/file-info';
import { relatedIds } from '../../model/relations';
import type { UnitSystem } from '../../model/unit-systems';
import { eachElement } from '../../query/pace';
import type { Members, ModelElements } from '../../query/source';
import type { Entity } from '../../step/entity';
import { LintelError, type Warning } from '../../base/errors';
import { SheetComparison } from '../../panels/inspector/comparison';
import { entitySheet, type SheetOptions } from '../../panels/inspector/entity-sheet';
import { fileSheet } from '../../panels/inspector/file-sheet';
import { rawSheet } from '../../panels/inspector/raw-sheet';
import type { MeasuredShapes } from '../../panels/inspector/measure-shape';
import {
  withSameRelated,
  withSameRow,
  withSameValue,
  type WantedRow,
  type WantedValue,
} from '../../panels/inspector/same-value';
import type { InspectorSection, InspectorSheet } from '../../panels/inspector/sheet';
import { SelectionTotals } from '../../panels/inspector/totals';
import { captionOf, kindInWords } from '../../panels/inspector/what-it-is';
import { storeyLevels, type StoreyLevel } from '../../panels/storey-levels';
import { fileOf } from '../models';
import type { Task } from '../../base/progress';

export interface EntityView extends InspectorSheet {
  subject: Link;
  title: string;
  /** What an object is, in a few words. */
  caption?: string;
  /** Only in the raw view. */
  record?: string;
}

export interface TotalsView {
  /** Such as "12 walls", the commonest first. */
  counts: string[];
  section: InspectorSection;
}

type Elements = ReadonlyMap<number, ReadonlySet<number>>;

/** Lists are compared by their start, since only one line of them is shown. */
const COMPARED_ITEMS = 50;

const sourcesIn = (elements: Elements): (ModelElements & { model: number })[] =>
  [...elements].map(([model, ids]) => ({ model, file: fileOf(model), ids: [...ids] }));

function entityOf(model: number, id: number): Entity {
  const entity = fileOf(model).entity(id);
  if (!entity) throw new LintelError('no-such-element', `The file has no record #${id}.`);
  return entity;
}

export function entityView(model: number, id: number, raw: boolean, options: SheetOptions): EntityView {
  const entity = entityOf(model, id);
  const isObject = entity.is('IfcObjectDefinition');
  return {
    subject: linkTo(entity),
    title: displayName(entity) || (isObject ? kindInWords(entity) : entity.className),
    caption: isObject ? captionOf(entity, options.system) : undefined,
    ...(raw ? rawSheet(entity, options.maxItems) : entitySheet(entity, options)),
  };
}

export async function comparisonView(elements: Elements, system: UnitSystem, task: Task): Promise<InspectorSheet> {
  const comparison = new SheetComparison(system);
  await eachElement(sourcesIn(elements), task, (entity) =>
    comparison.add(entitySheet(entity, { maxItems: COMPARED_ITEMS, system })),
  );
  return comparison.result();
}

export async function totalsView(
  elements: Elements,
  shapes: MeasuredShapes,
  system: UnitSystem,
  task: Task,
): Promise<TotalsView> {
  const totals = new SelectionTotals();
  await eachElement(sourcesIn(elements), task, (entity, { model }) =>
    totals.add(entity, shapes.get(model)?.get(entity.id), elements.get(model)!),
  );
  return { counts: totals.counts(), section: totals.section(system) };
}

export function sameValue(models: number[], wanted: WantedValue, task: Task): Promise<Members> {
  const sources = models.map((model) => ({ model, file: fileOf(model), ids: elementIds(fileOf(model)) }));
  return withSameValue(sources, wanted, task);
}

export function sameRow(elements: Elements, shapes: MeasuredShapes, wanted: WantedRow, task: Task): Promise<Members> {
  return withSameRow(sourcesIn(elements), shapes, wanted, task);
}

export function sameRelated(model: number, relation: string, target: number, task: Task): Promise<number[]> {
  return withSameRelated(entityOf(model, target), relation, task);
}

export function related(model: number, id: number, relation: string): number[] {
  return [...(relatedIds(entityOf(model, id)).get(relation) ?? [])];
}

export function levels(model: number, system: UnitSystem): Map<number, StoreyLevel> {
  return storeyLevels(fileOf(model), system);
}

export function textureImage(model: number, id: number): TextureImage {
  const { image } = describeTexture(fileOf(model), id);
  // Posting a view would copy the whole buffer behind it.
  return image.kind === 'encoded' ? { ...image, bytes: image.bytes.slice() } : image;
}

export function fileView(model: number): InspectorSheet & { warnings: Warning[] } {
  return { ...fileSheet(fileOf(model)), warnings: warningsOf(fileOf(model)) };
}
