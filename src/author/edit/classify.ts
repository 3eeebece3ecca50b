import { readClassification } from '../../model/classifications';
import { Ref } from '../../step/values';
import { typeChecker } from './change-sets';
import type { EditOf } from './edit';
import { refuse } from './refuse';
import { nameOf, relate, relatingOf, typeInEdit, unrelate } from './relations';
import type { Transaction } from './transaction';

const ASSOCIATES = 'IfcRelAssociatesClassification';

/** Reads a reference of the file, or one that this transaction has added directly under its system. */
function read(tx: Transaction, reference: number): { system: string; code?: string; name?: string } {
  const entity = tx.file.entity(reference);
  if (entity) {
    const { system, code, name } = readClassification(entity);
    return { system: system?.name ?? '', code: code ?? undefined, name: name ?? undefined };
  }
  const system = tx.text(tx.ref(reference, 'ReferencedSource')!, 'Name')!;
  return { system, code: tx.text(reference, codeAttribute(tx)), name: tx.text(reference, 'Name') };
}

function codeAttribute({ schema }: Transaction): string {
  return schema.entity('IfcClassificationReference')!.attribute('Identification') ? 'Identification' : 'ItemReference';
}

function findOrAddSystem(tx: Transaction, Name: string): Ref {
  const found = tx.idsOfClass('IfcClassification').find((id) => tx.text(id, 'Name') === Name);
  if (found !== undefined) return new Ref(found);
  const isRequired = !tx.schema.entity('IfcClassification')!.attribute('Source')!.optional;
  return tx.add('IfcClassification', isRequired ? { Name, Source: '', Edition: '' } : { Name });
}

function findOrAddReference(tx: Transaction, { system, code, name }: EditOf<'set-classification'>): number {
  const found = tx.idsOfClass('IfcClassificationReference').find((id) => {
    if (tx.text(id, codeAttribute(tx)) !== code) return false;
    const own = read(tx, id);
    return own.system === system && (name === undefined || own.name === name);
  });
  if (found !== undefined) return found;
  const ReferencedSource = findOrAddSystem(tx, system);
  return tx.add('IfcClassificationReference', { [codeAttribute(tx)]: code, Name: name, ReferencedSource }).id;
}

export function referencesOf(tx: Transaction, owner: number | undefined, system: string, code?: string): number[] {
  return (owner === undefined ? [] : relatingOf(tx, ASSOCIATES, owner)).filter((reference) => {
    const own = tx.classOf(reference) && read(tx, reference);
    return own?.system === system && (code === undefined || (own.code ?? '') === code);
  });
}

/** Gives the elements this code, in place of those that they have in its system. */
export function setClassification(tx: Transaction, edit: EditOf<'set-classification'>): void {
  const reference = findOrAddReference(tx, edit);
  for (const element of edit.elements) {
    if (!tx.is(element, 'IfcObjectDefinition')) refuse(`${nameOf(tx, element)} is not an object or a type.`);
    const present = referencesOf(tx, element, edit.system).filter((id) => !tx.is(id, 'IfcClassification'));
    for (const old of present) if (old !== reference) unrelate(tx, ASSOCIATES, old, element);
    if (!present.includes(reference)) relate(tx, ASSOCIATES, reference, element);
  }
}

/** The references stay in the file, as part of their system. */
export function removeClassification(
  tx: Transaction,
  { elements, system, code, shared }: EditOf<'remove-classification'>,
): void {
  const subject = code ? `The code ${code}` : `The code in ${system}`;
  const checkType = typeChecker(tx, elements, shared, subject);
  const holdings = elements.flatMap((element) => {
    const own = referencesOf(tx, element, system, code);
    if (own.length > 0) return own.map((reference) => [reference, element]);
    const type = typeInEdit(tx, element);
    return referencesOf(tx, type, system, code).map((reference) => [reference, checkType(type!)]);
  });
  if (holdings.length === 0) refuse(`${subject} is on none of these elements.`);
  for (const [reference, owner] of holdings) unrelate(tx, ASSOCIATES, reference, owner);
}
