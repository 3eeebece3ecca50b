import { allWithGuid } from '../../model/guid-index';
import type { StandardSets } from '../../schema/standard-sets';
import { LintelError } from '../../base/errors';
import { removeProperty, removeSet, renameSet } from './change-sets';
import { removeClassification, setClassification } from './classify';
import type { Edit, EditValue } from './edit';
import { nameOf } from './relations';
import { setAttribute } from './set-attribute';
import { setClass } from './set-class';
import { setContainer } from './set-container';
import { setProperty } from './set-property';
import type { Transaction } from './transaction';

const LISTED_CHOICES = 10;

export function resolve(tx: Transaction, entity: number | string): number {
  const matches = typeof entity === 'number' ? tx.file.entities([entity]) : allWithGuid(tx.file, entity, 'all');
  if (matches.length > 1) {
    const choices = matches.slice(0, LISTED_CHOICES).map(({ id }) => `${id} for ${nameOf(tx, id)}`);
    throw new LintelError(
      'ambiguous-name',
      `${matches.length} objects have the GlobalId ${entity}. Give a record number instead, such as ${choices.join(' or ')}.`,
    );
  }
  if (matches.length === 1) return matches[0].id;
  throw new LintelError(
    'no-such-element',
    `The model has no ${typeof entity === 'number' ? 'record #' : 'GlobalId '}${entity}.`,
  );
}

const valueText = (value: EditValue): string =>
  value === null ? 'nothing' : typeof value === 'string' ? `“${value}”` : JSON.stringify(value);

/** Carries out an edit on these elements, and says in words what it did. */
export function applyEdit(tx: Transaction, edit: Edit, elements: number[], standards: StandardSets): string {
  switch (edit.op) {
    case 'set-attribute':
      setAttribute(tx, { ...edit, elements });
      return `Set ${edit.attribute} to ${valueText(edit.value)}`;
    case 'set-property':
      setProperty(tx, { ...edit, elements }, standards);
      return `Set ${[edit.set, edit.name].flat().join('.')} to ${valueText(edit.value)} ${edit.unit ?? ''}`.trimEnd();
    case 'remove-property':
      removeProperty(tx, { ...edit, elements });
      return `Remove ${[edit.set, edit.name].flat().join('.')}`;
    case 'rename-set':
      renameSet(tx, { ...edit, elements });
      return `Rename ${edit.set} to ${edit.to}`;
    case 'remove-set':
      removeSet(tx, { ...edit, elements });
      return `Remove ${edit.set}`;
    case 'set-classification':
      setClassification(tx, { ...edit, elements });
      return `Classify as ${edit.code} in ${edit.system}`;
    case 'remove-classification':
      removeClassification(tx, { ...edit, elements });
      return `Remove ${edit.code ?? 'the code'} of ${edit.system || 'no system'}`;
    case 'set-class':
      setClass(tx, { ...edit, elements });
      return `Change the class to ${[edit.class, edit.predefinedType ?? []].flat().join('.')}`;
    case 'set-container': {
      const container = resolve(tx, edit.container);
      setContainer(tx, elements, container);
      return `Move to ${tx.text(container, 'Name') ?? `#${container}`}`;
    }
  }
}
