import { typeOf } from '../../model/elements';
import { attachedSets } from '../../model/properties';
import type { Entity } from '../../step/entity';
import type { CostFlag, WorkingStep } from './cost';
import { amountIn, COUNT, readQuantity, type CostMeasure } from './measure';
import { CostFault, sum } from './money';
import { objectsOf } from './read-items';

export interface QuantityPart extends CostMeasure {
  name: string;
  /** The assigned object that it measures. */
  object?: Entity;
}

export interface Quantity extends CostMeasure {
  /** In the unit of the whole. */
  parts: QuantityPart[];
}

/** Which of an element's quantities a rate is for, best first. Bills measure work net. */
const USUAL_NAMES: Record<string, string[]> = {
  length: ['Length'],
  area: ['NetSideArea', 'NetArea', 'NetFloorArea', 'Area', 'GrossSideArea', 'GrossArea', 'GrossFloorArea'],
  volume: ['NetVolume', 'Volume', 'GrossVolume'],
  mass: ['NetWeight', 'Weight', 'GrossWeight'],
};
/** Quantities that do not say how much of a thing there is. */
const NOT_AMOUNTS = /width|height|depth|thickness|perimeter|diameter|crosssection|numberof/i;

const listedQuantities = (owner?: Entity): Entity[] =>
  owner ? [...attachedSets(owner).flatMap((set) => set.refs('Quantities')), ...owner.refs('BaseQuantity')] : [];

function readPart(quantity: Entity, object?: Entity): QuantityPart | undefined {
  const measure = readQuantity(quantity);
  return measure && { ...measure, name: quantity.text('Name') || 'Quantity', object };
}

function partsOfObject(object: Entity): QuantityPart[] {
  const [own, inherited] = [object, typeOf(object)].map((owner) =>
    listedQuantities(owner).flatMap((quantity) => readPart(quantity, object) ?? []),
  );
  return [...own, ...inherited.filter(({ name }) => !own.some((part) => part.name === name))];
}

/** The one quantity of a kind by which an object is priced. */
export function takeOff(object: Entity, kind: string): QuantityPart | undefined {
  const parts = partsOfObject(object).filter((part) => part.kind === kind && !NOT_AMOUNTS.test(part.name));
  if (kind === COUNT) return parts.length === 1 ? parts[0] : { amount: 1, kind, name: 'Count', object };
  const usual = (USUAL_NAMES[kind] ?? []).flatMap((name) => parts.filter((part) => part.name === name));
  return usual[0] ?? (parts.length === 1 ? parts[0] : undefined);
}

function totalOf(parts: QuantityPart[], basis?: CostMeasure): Quantity {
  const like = basis?.kind === parts[0].kind ? basis : parts[0];
  const converted = parts.map((part) => ({ ...part, amount: amountIn(part, like), unit: like.unit }));
  return { amount: sum(converted.map(({ amount }) => amount)), kind: like.kind, unit: like.unit, parts: converted };
}

/** The quantities that an item lists. IFC2X3 gives them as a quantity set of the item. */
export function ownQuantity(item: Entity, basis?: CostMeasure): Quantity | undefined {
  const ids = item.refIds('CostQuantities');
  if (ids.length === 0) for (const { id } of listedQuantities(item)) ids.push(id);
  if (ids.length === 0) return undefined;
  const owners = new Map(objectsOf(item).flatMap((object) => listedQuantities(object).map(({ id }) => [id, object])));
  const parts = ids.map((id) => {
    const quantity = item.file.entity(id);
    const part = quantity && readPart(quantity, owners.get(id));
    if (!part) throw new CostFault('unreadable', `Quantity #${id} is missing or is not a single number.`);
    return part;
  });
  return totalOf(parts, basis);
}

/** The quantity of the assigned objects, in the unit that the rate is for. */
export function assignedQuantity(objects: Entity[], basis: CostMeasure, flags: CostFlag[]): Quantity | undefined {
  const parts = objects.flatMap((object) => takeOff(object, basis.kind) ?? []);
  if (parts.length < objects.length) {
    const measured = new Set(parts.map(({ object }) => object!.id));
    const [first] = objects.filter(({ id }) => !measured.has(id));
    const count = `${objects.length - parts.length} of ${objects.length} assigned objects`;
    const message = `No single ${basis.kind} is stated for ${count}, such as #${first.id}. They are not priced.`;
    flags.push({ code: 'incomplete', message });
  }
  return parts.length > 0 ? totalOf(parts, basis) : undefined;
}

/** With no unit on the rate, assigned objects give a quantity only if each has just one, all of a kind. */
export function soleQuantity(objects: Entity[]): Quantity | undefined {
  const parts: QuantityPart[] = [];
  for (const object of objects) {
    const own = partsOfObject(object);
    if (own.length !== 1 || own[0].kind !== (parts[0] ?? own[0]).kind) return undefined;
    parts.push(own[0]);
  }
  return parts.length > 0 ? totalOf(parts) : undefined;
}

export function quantityStep({ amount, unit, parts }: Quantity): WorkingStep {
  return {
    label: 'Quantity',
    amount,
    unit: unit?.symbol,
    steps: parts.map(({ name, object, amount }, at) => ({
      label: object ? (object.text('Name') ?? `${object.className} #${object.id}`) : name,
      note: object && name,
      object: object?.id,
      sign: at > 0 ? '+' : undefined,
      amount,
      unit: unit?.symbol,
    })),
  };
}
