import { describeTexture, type TextureImage } from '../../geometry/textures/describe-texture';
import { linkTo, type Link } from '../../model/elements';
import { warningsOf } from '../../model/file-info';
import type { Entity } from '../../step/entity';
import { LintelError, type Warning } from '../../base/errors';
import { SheetComparison } from '../../panels/inspector/comparison';
import { entitySheet } from '../../panels/inspector/entity-sheet';
import { fileSheet } from '../../panels/inspector/file-sheet';
import { rawSheet } from '../../panels/inspector/raw-sheet';
import type { InspectorSheet } from '../../panels/inspector/sheet';
import { fileOf } from '../models';
import type { Task } from '../../base/progress';

export interface EntityView extends InspectorSheet {
  subject: Link;
  /** Only in the raw view. */
  record?: string;
}

export interface ComparisonView extends InspectorSheet {
  /** By class, the commonest first. */
  counts: [className: string, count: number][];
}

/** Lists are compared by their start, since only one line of them is shown. */
const COMPARED_ITEMS = 50;

function entityOf(model: number, id: number): Entity {
  const entity = fileOf(model).entity(id);
  if (!entity) throw new LintelError('no-such-element', `The file has no record #${id}.`);
  return entity;
}

export function entityView(model: number, id: number, raw: boolean, maxItems: number): EntityView {
  const entity = entityOf(model, id);
  return { subject: linkTo(entity), ...(raw ? rawSheet : entitySheet)(entity, maxItems) };
}

export async function comparisonView(
  elements: ReadonlyMap<number, ReadonlySet<number>>,
  task: Task,
): Promise<ComparisonView> {
  const entities = [...elements].flatMap(([model, ids]) => fileOf(model).entities(ids));
  const comparison = new SheetComparison();
  const counts = new Map<string, number>();
  for (const [done, entity] of entities.entries()) {
    comparison.add(entitySheet(entity, COMPARED_ITEMS));
    counts.set(entity.className, (counts.get(entity.className) ?? 0) + 1);
    task.report(done, entities.length);
    await task.pause();
  }
  return { ...comparison.result(), counts: [...counts].sort((a, b) => b[1] - a[1]) };
}

export function textureImage(model: number, id: number): TextureImage {
  const { image } = describeTexture(fileOf(model), id);
  // Posting a view would copy the whole buffer behind it.
  return image.kind === 'encoded' ? { ...image, bytes: image.bytes.slice() } : image;
}

export function fileView(model: number): InspectorSheet & { warnings: Warning[] } {
  return { ...fileSheet(fileOf(model)), warnings: warningsOf(fileOf(model)) };
}
