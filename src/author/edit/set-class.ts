import type { EntityDefinition } from '../../schema/entity-definition';
import { Enum } from '../../step/values';
import { enumerationOf } from '../attributes';
import { chooseClass, familyOf, predefinedTypeOf, type ClassChoice } from './class-choice';
import type { EditOf } from './edit';
import { refuse } from './refuse';
import { canReferTo, referrersInEdit } from './referrers';
import { allAmong, groupBy, nameOf, relate, relatedTo, typeInEdit, unrelate } from './relations';
import { copyOf, detachSet } from './set-tree';
import type { Transaction } from './transaction';

const TYPED_BY = 'IfcRelDefinesByType';

/** Attributes carry over where they still fit, and required ones that do not are left undefined. */
function reclass(tx: Transaction, id: number, to: EntityDefinition): void {
  const { schema } = tx;
  const from = tx.classOf(id)!;
  if (from.name === to.name) return;
  for (const { declaredBy, name, type } of referrersInEdit(schema, from)) {
    const [user] = canReferTo(schema, type, to) ? [] : tx.users(id, declaredBy, name);
    if (user !== undefined)
      refuse(`${nameOf(tx, id)} cannot become an ${to.name}: ${declaredBy} #${user} needs it as it is.`);
  }
  const before = to.attributes.map(({ name }) => tx.get(id, name));
  tx.reclass(id, to);
  to.attributes.forEach(({ name, type, optional, declaredBy }, at) => {
    if (from.is(declaredBy)) return;
    const [value, allowed] = [before[at], enumerationOf(schema, type)];
    const fits =
      value instanceof Enum ? allowed?.includes(value.name) : value !== null && from.attribute(name)?.type === type;
    if (!fits)
      tx.set(id, name, optional ? null : ['NOTDEFINED', 'ELEMENT', 'F'].find((word) => allowed?.includes(word)));
  });
}

function setPredefinedType(tx: Transaction, id: number, value: string | undefined): void {
  const definition = tx.classOf(id)!;
  const attribute = predefinedTypeOf(definition);
  if (!value || !attribute || !enumerationOf(tx.schema, attribute.type)?.includes(value)) return;
  tx.set(id, attribute.name, value);
  // The standard asks for a word on what a user-defined type is.
  const word = ['ObjectType', 'ElementType'].find((name) => definition.attribute(name));
  if (value === 'USERDEFINED' && word && !tx.text(id, word)) tx.set(id, word, tx.text(id, 'Name') ?? value);
}

/** A copy of a type, with its sets, materials and classifications, that these occurrences take in its place. */
function splitType(tx: Transaction, type: number, occurrences: number[]): number {
  const copy = tx.copy(type);
  for (const set of [...tx.refs(copy, 'HasPropertySets')]) {
    if (tx.classOf(set)) tx.replace(copy, 'HasPropertySets', set, copyOf(tx, set));
  }
  for (const relation of tx.users(type, 'IfcRelAssociates', 'RelatedObjects'))
    tx.link(relation, 'RelatedObjects', copy);
  for (const occurrence of occurrences) {
    unrelate(tx, TYPED_BY, type, occurrence);
    relate(tx, TYPED_BY, copy, occurrence);
  }
  return copy;
}

function addType(tx: Transaction, occurrences: number[], { type, predefinedType }: ClassChoice): number {
  const Name = [type!.name.slice(3, -'Type'.length), predefinedType?.toLowerCase() ?? []].flat().join(', ');
  const { id } = tx.add('IfcTypeProduct', { Name });
  for (const occurrence of occurrences) relate(tx, TYPED_BY, id, occurrence);
  return id;
}

/** Lining and panel properties are allowed only on the type of a door, or of a window. */
function dropStrayFittings(tx: Transaction, type: number): void {
  for (const set of [...tx.refs(type, 'HasPropertySets')]) {
    const [, owner] = /^(IfcDoor|IfcWindow)(Lining|Panel)Properties$/.exec(tx.classOf(set)?.name ?? '') ?? [];
    if (owner && !tx.classOf(type)!.name.startsWith(owner)) detachSet(tx, [type], set);
  }
}

/** An element's type must be of the matching class, and its predefined type rules. So the type follows the element. */
function retype(tx: Transaction, type: number | undefined, occurrences: number[], choice: ClassChoice): void {
  const { type: typeClass, predefinedType, needsType } = choice;
  if (!typeClass || (type === undefined && !needsType)) return;
  if (type !== undefined && tx.is(type, typeClass.name)) {
    const present = tx.get(type, 'PredefinedType');
    const stated = present instanceof Enum ? present.name : 'NOTDEFINED';
    if (!predefinedType || stated === predefinedType || (stated === 'NOTDEFINED' && !needsType)) return;
  }
  const isShared = type !== undefined && !allAmong(relatedTo(tx, TYPED_BY, type), new Set(occurrences));
  const own = isShared ? splitType(tx, type, occurrences) : (type ?? addType(tx, occurrences, choice));
  reclass(tx, own, typeClass);
  dropStrayFittings(tx, own);
  setPredefinedType(tx, own, predefinedType);
}

export function setClass(tx: Transaction, edit: EditOf<'set-class'>): void {
  const choice = chooseClass(tx.schema, edit.class, edit.predefinedType);
  const changing = edit.elements.filter(
    (id) => choice.predefinedType || choice.needsType || tx.classOf(id)?.name !== choice.occurrence.name,
  );
  for (const id of changing) {
    const from = tx.classOf(id);
    if (!from || familyOf(from) !== familyOf(choice.occurrence)) {
      refuse(
        `${nameOf(tx, id)} is an ${from?.name ?? 'unknown class'}, which cannot become an ${choice.occurrence.name}.`,
      );
    }
    reclass(tx, id, choice.occurrence);
    setPredefinedType(tx, id, choice.predefinedType);
  }
  for (const [type, occurrences] of groupBy(changing, (id) => typeInEdit(tx, id)))
    retype(tx, type, occurrences, choice);
}
