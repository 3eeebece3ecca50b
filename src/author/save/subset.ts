import { directContainerOf, isSpatial, placesOf, wholeOf } from '../../model/structure';
import type { EntityDefinition } from '../../schema/entity-definition';
import { respellText } from '../../step/respell-text';
import type { StepFile } from '../../step/step-file';
import { referencedIds } from '../../step/values';
import { relate } from '../edit/relations';
import { Transaction } from '../edit/transaction';
import { lineEndOf } from './step-chunks';
import { subsetObjects } from './subset-objects';
import { freePlacements } from './subset-placements';

/** Records that nothing refers to, but that belong to what they refer to by this attribute. */
const ATTACHMENTS = [
  ['IfcCoordinateOperation', 'SourceCRS'],
  ['IfcWellKnownText', 'CoordinateReferenceSystem'],
  ['IfcShapeAspect', 'PartOfProductDefinitionShape'],
  ['IfcMaterialDefinitionRepresentation', 'RepresentedMaterial'],
  ['IfcMaterialProperties', 'Material'],
  ['IfcProfileProperties', 'ProfileDefinition'],
  ['IfcStyledItem', 'Item'],
  ['IfcIndexedColourMap', 'MappedTo'],
  ['IfcIndexedTextureMap', 'MappedTo'],
  ['IfcTextureMap', 'MappedTo'],
  ['IfcClassificationItem', 'Notation'],
  ['IfcMaterialClassificationRelationship', 'ClassifiedMaterial'],
];
/** Likewise, but with a list that is cut down to the members that are kept. */
const LISTINGS = [
  ['IfcClassificationItemRelationship', 'RelatedItems'],
  ['IfcExternalReferenceRelationship', 'RelatedResourceObjects'],
  ['IfcPresentationLayerAssignment', 'AssignedItems'],
];

/** Takes the objects that are left out off a relationship, and tells whether anything is left of it. */
function trimRelationship(tx: Transaction, id: number, kept: ReadonlySet<number>): boolean {
  const cuts: [attribute: string, members: number[]][] = [];
  for (const { name, optional } of tx.classOf(id)!.attributes) {
    const members = referencedIds(tx.get(id, name));
    const isSubject = name.startsWith('Related');
    const gone = members.filter((member) => !kept.has(member) && (isSubject || tx.is(member, 'IfcObjectDefinition')));
    if (gone.length === 0) continue;
    if (gone.length === members.length && (!optional || isSubject)) return false;
    cuts.push([name, gone]);
  }
  for (const [name, gone] of cuts) for (const member of gone) tx.unlink(id, name, member);
  return true;
}

/** The relationships that are left, cut down. One may name another, as a space boundary does that of the next room. */
function keptRelationships(tx: Transaction, kept: ReadonlySet<number>): number[] {
  const left = new Set(tx.idsOfClass('IfcRelationship').filter((id) => trimRelationship(tx, id, kept)));
  for (const id of left) {
    for (const { name } of tx.classOf(id)!.attributes) {
      const others = referencedIds(tx.get(id, name)).filter((other) => tx.is(other, 'IfcRelationship'));
      for (const other of others) if (!left.has(other)) tx.unlink(id, name, other);
    }
  }
  return [...left];
}

/** The records without which a kept one is invalid, such as a curve for a curve's segment. Objects are chosen elsewhere. */
function demandedOwners(file: StepFile, kept: ReadonlySet<number>): number[] {
  const hasDemands = (definition?: EntityDefinition): boolean =>
    definition !== undefined && !definition.is('IfcRoot') && definition.inverses.some(({ min }) => min > 0);
  return file.entities(file.idsWhere(hasDemands).filter((id) => kept.has(id))).flatMap((entity) =>
    entity.definition!.inverses.flatMap(({ name, min }) => {
      const owners = min > 0 ? entity.inverse(name) : [];
      if (owners.some(({ id }) => kept.has(id))) return [];
      return owners.find((owner) => !owner.is('IfcRoot'))?.id ?? [];
    }),
  );
}

/** Adds to `kept` the records, all that they refer to, and all that is attached to any of it. */
function keepClosure(tx: Transaction, kept: Set<number>, roots: Iterable<number>): void {
  const keep = (root: number): void => {
    for (const open = [root]; open.length > 0;) {
      const id = open.pop()!;
      if (kept.has(id)) continue;
      kept.add(id);
      referencedIds(tx.values(id), open);
    }
  };
  for (const root of roots) keep(root);
  for (let size = 0; size < kept.size;) {
    size = kept.size;
    for (const [className, attribute] of ATTACHMENTS) {
      for (const entity of tx.file.ofClass(className)) {
        if (!kept.has(entity.id) && referencedIds(entity.get(attribute)).some((id) => kept.has(id))) keep(entity.id);
      }
    }
  }
}

/** A valid model with just these elements, in pieces. Records keep their ids and order, and mostly their bytes. */
export function subsetChunks(file: StepFile, elements: Iterable<number>): Uint8Array[] {
  // The changes are only written out, never applied.
  const tx = new Transaction(file);
  const objects = subsetObjects(file, elements);
  const products = file.entities(objects.kept).filter((entity) => entity.is('IfcProduct'));
  for (const product of products) {
    if (!objects.chosen.has(product.id)) tx.set(product.id, 'Representation', null);
    const [whole, place] = [wholeOf(product), placesOf(product)[0]];
    if (!whole || objects.kept.has(whole.id) || directContainerOf(product) || !place) continue;
    relate(tx, isSpatial(product) ? 'IfcRelAggregates' : 'IfcRelContainedInSpatialStructure', place.id, product.id);
  }
  freePlacements(tx, products);

  const kept = new Set<number>();
  keepClosure(tx, kept, objects.kept);
  keepClosure(tx, kept, keptRelationships(tx, kept));
  keepClosure(tx, kept, demandedOwners(file, kept));
  const listings = LISTINGS.flatMap(([className, list]) =>
    file.idsOfClass(className).filter((id) => {
      for (const member of [...tx.refs(id, list)]) if (!kept.has(member)) tx.unlink(id, list, member);
      return tx.refs(id, list).size > 0;
    }),
  );
  keepClosure(tx, kept, listings);

  const changes = tx.changes();
  const lineEnd = lineEndOf(file);
  const inOrder = [...file.idsWhere(() => true).filter((id) => kept.delete(id)), ...kept];
  const records = inOrder.flatMap((id) => changes.get(id) ?? file.recordBytes(id) ?? []);
  const end = ['ENDSEC;', 'END-ISO-10303-21;'].map((line) => new TextEncoder().encode(line));
  const header = file.bytes.subarray(0, file.index.starts[0]);
  const lines = [...records.map((record) => respellText(record, file.charset)), ...end];
  return [respellText(header, file.charset), ...lines.flatMap((line) => [line, lineEnd])];
}
