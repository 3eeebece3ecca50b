import { attributesOf } from '../../model/attributes';
import { referrersOf } from '../../model/referrers';
import { relationOf } from '../../model/relations';
import type { Entity } from '../../step/entity';
import { linkRow, section, sheetOf, type InspectorRow, type InspectorSheet } from './sheet';
import { attributeRows } from './value-rows';

export interface RawSheet extends InspectorSheet {
  /** The record as the file has it, cut if it is very long. */
  record: string;
}

const MAX_RECORD_BYTES = 4000;

/** One record with every way into and out of it. */
export function rawSheet(entity: Entity, maxItems: number): RawSheet {
  const { file } = entity;
  const row = (name: string, ids: readonly number[]): InspectorRow[] => {
    const { links, count } = relationOf(entity, name, ids, maxItems);
    return count > 0 ? [linkRow(name, links, count)] : [];
  };
  const inverses = (entity.definition?.inverses ?? []).map((inverse) => ({
    name: inverse.name,
    ids: file.usersOf(entity.id, inverse.entity, inverse.attribute),
  }));
  const named = new Set(inverses.flatMap(({ ids }) => ids));
  const others = new Map<string, number[]>();
  for (const { id, className } of file.entities(referrersOf(file, entity.id))) {
    if (!named.has(id)) (others.get(className) ?? others.set(className, []).get(className)!).push(id);
  }
  const bytes = file.recordBytes(entity.id)!;
  return {
    record:
      new TextDecoder(file.encoding).decode(bytes.subarray(0, MAX_RECORD_BYTES)) +
      (bytes.length > MAX_RECORD_BYTES ? ' …' : ''),
    ...sheetOf([
      section('Attributes', attributeRows(entity, attributesOf(entity, maxItems), 'file'), { kind: 'attributes' }),
      section(
        'Inverses',
        inverses.flatMap(({ name, ids }) => row(name, ids)),
      ),
      section(
        named.size > 0 ? 'Also referred to by' : 'Referred to by',
        [...others].flatMap(([className, ids]) => row(className, ids)),
      ),
    ]),
  };
}
