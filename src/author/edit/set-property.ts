import type { StandardSets } from '../../schema/standard-sets';
import { Ref } from '../../step/values';
import type { EditOf } from './edit';
import { refuse } from './refuse';
import { addProperty, addQuantity, alreadyHolds, assignValue, type NewValue } from './property-values';
import { groupBy, nameOf, typeInEdit } from './relations';
import {
  attachSet,
  copyOf,
  findPath,
  findProperties,
  memberList,
  membersNamed,
  ownMember,
  setsNamed,
  splitOff,
} from './set-tree';
import type { Transaction } from './transaction';

export type PropertyEdit = Omit<EditOf<'set-property'>, 'unit'> &
  NewValue & {
    /** A property of the file with this very value. Its copy keeps all that the value does not say. */
    copyOf?: number;
  };

const QUANTITY_SET_NAME = /^Qto_|BaseQuantities$/;

function ownOverrides(tx: Transaction, element: number, set: number, name: string): boolean {
  return tx
    .users(element, 'IfcRelOverridesProperties', 'RelatedObjects')
    .filter((relation) => tx.ref(relation, 'RelatingPropertyDefinition') === set)
    .some((relation) => [...tx.refs(relation, 'OverridingProperties')].some((id) => tx.text(id, 'Name') === name));
}

/** Where one element's property is written: an existing set, or else a new one modelled on its type's. */
interface Place {
  set?: number;
  inherited?: number;
}

/** Revit writes several sets of one name. The property changes in each that has it, so that no old value stays. */
function placesOf(tx: Transaction, element: number, edit: PropertyEdit): Place[] {
  const { set: setName, name, shared } = edit;
  if (!tx.is(element, 'IfcObjectDefinition'))
    refuse(`${nameOf(tx, element)} is not an object or a type, so it has no sets.`);
  const [own, ofType] = [element, typeInEdit(tx, element)].map((owner) => setsNamed(tx, owner, setName));
  const [ownHolders, typeHolders] = [own, ofType].map((sets) => sets.filter((set) => findPath(tx, set, name)));
  const holders = ownHolders.length === 0 && shared === 'all' ? typeHolders : ownHolders;
  if (holders.length > 0) return holders.map((set) => ({ set }));
  // The type's set matters only as the pattern for a property that the element's own lacks.
  const inherited = typeHolders.find((set) => !holdsValue(tx, set, edit)) ?? typeHolders[0] ?? ofType[0];
  return [{ set: own[0] ?? (shared === 'all' ? ofType[0] : undefined), inherited }];
}

function checkPlace(tx: Transaction, element: number, { set, inherited }: Place, edit: PropertyEdit): void {
  const pattern = set ?? inherited;
  if (pattern !== undefined && !memberList(tx, pattern)) {
    refuse(`${edit.set} is a predefined set. Change its values as attributes of #${pattern}.`);
  }
  if (set !== undefined && ownOverrides(tx, element, set, [edit.name].flat()[0])) {
    refuse(`${nameOf(tx, element)} has ${edit.name} from an IfcRelOverridesProperties, which cannot be edited.`);
  }
}

function holdsValue(tx: Transaction, set: number | undefined, edit: PropertyEdit): boolean {
  const present = findProperties(tx, set, edit.name);
  return present.length > 0 && present.every((property) => alreadyHolds(tx, property, edit));
}

function writeProperty(
  tx: Transaction,
  { set, inherited }: Place,
  edit: PropertyEdit,
  standards: StandardSets,
): number {
  const pathIn = (holder?: number): string[] | undefined =>
    holder === undefined ? undefined : findPath(tx, holder, edit.name);
  const path = pathIn(set) ?? pathIn(inherited) ?? [edit.name].flat();
  if (!pathIn(set ?? inherited) && !(edit.set && path[0])) refuse('A new property needs a name, and so does its set.');
  const pattern = set ?? inherited;
  const holdsQuantities =
    pattern === undefined ? QUANTITY_SET_NAME.test(edit.set) : tx.is(pattern, 'IfcElementQuantity');
  const standard = path.length === 1 ? standards.property(edit.set, path[0]) : undefined;

  /** The property, inside new complex ones for the part of its path from `depth` on. */
  const branch = (depth: number): Ref => {
    const Name = path[depth];
    if (depth < path.length - 1) {
      return holdsQuantities
        ? tx.add('IfcPhysicalComplexQuantity', { Name, Discrimination: Name, HasQuantities: [branch(depth + 1)] })
        : tx.add('IfcComplexProperty', { Name, UsageName: Name, HasProperties: [branch(depth + 1)] });
    }
    if (edit.copyOf !== undefined && tx.file.entity(edit.copyOf)!.is('IfcPhysicalQuantity') === holdsQuantities) {
      const copy = tx.copy(edit.copyOf);
      tx.set(copy, 'Name', Name);
      return new Ref(copy);
    }
    // An override takes its kind, data type and unit from the type's property.
    const overridden = findProperties(tx, inherited, edit.name).at(0);
    if (overridden === undefined)
      return new Ref((holdsQuantities ? addQuantity : addProperty)(tx, Name, edit, standard));
    const copy = copyOf(tx, overridden);
    assignValue(tx, copy, edit, standard);
    return new Ref(copy);
  };

  if (set === undefined) {
    const [className, list] = holdsQuantities
      ? ['IfcElementQuantity', 'Quantities']
      : ['IfcPropertySet', 'HasProperties'];
    return tx.add(className, { Name: edit.set, [list]: [branch(0)] }).id;
  }
  const writeUnder = (parent: number, depth: number): void => {
    if (depth === path.length) return assignValue(tx, parent, edit, standard);
    const list = memberList(tx, parent) ?? refuse(`${path[depth - 1]} holds a value, so nothing can nest in it.`);
    const namesakes = membersNamed(tx, parent, path[depth]);
    if (namesakes.length === 0) return tx.link(parent, list, branch(depth).id);
    const holders = namesakes.filter((id) => depth === path.length - 1 || findPath(tx, id, path.slice(depth + 1)));
    for (const member of holders.length > 0 ? holders : namesakes.slice(0, 1)) {
      writeUnder(ownMember(tx, parent, member), depth + 1);
    }
  };
  writeUnder(set, 0);
  return set;
}

/** Changes or adds a property or a quantity, and its set if that is missing. */
export function setProperty(tx: Transaction, edit: PropertyEdit, standards: StandardSets): void {
  const placed = edit.elements.flatMap((element) =>
    placesOf(tx, element, edit).map((place) => ({ element, ...place })),
  );
  for (const { element, ...place } of placed) checkPlace(tx, element, place, edit);
  for (const group of groupBy(placed, ({ set, inherited }) => `${set} ${inherited}`).values()) {
    const owners = group.map(({ element }) => element);
    const { set, inherited } = group[0];
    if (holdsValue(tx, inherited ?? set, edit)) continue;
    if (set !== undefined) {
      writeProperty(tx, { set: edit.shared === 'all' ? set : splitOff(tx, set, owners), inherited }, edit, standards);
    } else {
      // Each gets a set of its own, as IFC2X3 asks of types, and as later edits of one element expect.
      for (const owner of owners) attachSet(tx, owner, writeProperty(tx, { inherited }, edit, standards));
    }
  }
}
