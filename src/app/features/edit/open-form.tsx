import { ArrowRightLeft, ListPlus, Shapes, Tags, TextCursorInput, type LucideIcon } from 'lucide-react';
import { lazy } from 'react';
import type { Field } from '../../../panels/edit/field';
import type { ElementSet } from '../../core/element-set';
import { showDialog } from '../../core/layout';
import { notify } from '../../core/notices';

const FormDialog = lazy(() => import('./form-dialog'));

/** What can be done to any elements. */
export const EDIT_COMMANDS: { label: string; icon: LucideIcon; field: Field }[] = [
  { label: 'Set an attribute', icon: TextCursorInput, field: { kind: 'attribute' } },
  { label: 'Set a property', icon: ListPlus, field: { kind: 'property' } },
  { label: 'Classify', icon: Tags, field: { kind: 'classification' } },
  { label: 'Change the class', icon: Shapes, field: { kind: 'class' } },
  { label: 'Move to another container', icon: ArrowRightLeft, field: { kind: 'container' } },
];

export function openForm(elements: ElementSet, field: Field): void {
  showDialog(<FormDialog elements={elements} field={field} />);
}

/** Opens the form for a key of the query language, such as a column of the table. */
export async function editKey(elements: ElementSet, key: string): Promise<void> {
  const field = await (await import('./editing')).forms.fieldOfKey(elements, key);
  if (field) openForm(elements, field);
  else notify({ kind: 'info', message: `“${key}” cannot be edited here. To add it, choose Set a property.` });
}
