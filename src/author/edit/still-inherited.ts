import type { Warning } from '../../base/errors';
import { referencesOf } from './classify';
import type { Edit } from './edit';
import { nameOf, typeInEdit } from './relations';
import { findPath, setsNamed } from './set-tree';
import type { Transaction } from './transaction';

/** What an edit takes away, in words, and whether a type has the like of it. */
function removalOf(tx: Transaction, edit: Edit): [subject: string, isOn: (type: number) => boolean] | undefined {
  switch (edit.op) {
    case 'remove-property':
      return [
        [edit.set, edit.name].flat().join('.'),
        (type) => setsNamed(tx, type, edit.set).some((set) => findPath(tx, set, edit.name)),
      ];
    case 'remove-set':
    case 'rename-set':
      return [edit.set, (type) => setsNamed(tx, type, edit.set).length > 0];
    case 'remove-classification':
      return [`a code in ${edit.system || 'no system'}`, (type) => referencesOf(tx, type, edit.system).length > 0];
    default:
      return undefined;
  }
}

/** Taking away an element's own value uncovers its type's, which looks as if the edit had failed. Ask after the edit. */
export function stillInherited(tx: Transaction, edit: Edit, elements: number[]): Warning | undefined {
  const [subject, isOn] = removalOf(tx, edit) ?? [];
  if (!isOn) return undefined;
  const [first, ...others] = elements.filter((element) => {
    const type = typeInEdit(tx, element);
    return type !== undefined && isOn(type);
  });
  if (first === undefined) return undefined;
  const likewise = others.length > 0 ? ` The same holds for ${others.length} more.` : '';
  const type = nameOf(tx, typeInEdit(tx, first)!);
  const message = `${nameOf(tx, first)} still has ${subject}, from its type ${type}. Change the type to be rid of it.${likewise}`;
  return { code: 'still-inherited', id: first, message };
}
