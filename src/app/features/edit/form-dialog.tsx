import type { ReactElement } from 'react';
import type { Field } from '../../../panels/edit/field';
import { sizeOf, type ElementSet } from '../../core/element-set';
import { closeDialog } from '../../core/layout';
import { Dialog } from '../../ui/dialog';
import FieldForm from './field-form';
import { EDIT_COMMANDS } from './open-form';

function titleOf(field: Field): string {
  if (field.kind === 'set') return `Edit ${field.set}`;
  return 'name' in field && field.name
    ? `Edit ${field.name}`
    : EDIT_COMMANDS.find((own) => own.field.kind === field.kind)!.label;
}

export default function FormDialog({ elements, field }: { elements: ElementSet; field: Field }): ReactElement {
  const count = sizeOf(elements);
  return (
    <Dialog title={titleOf(field)}>
      {count > 1 && <p className="muted">For {count.toLocaleString('en')} elements.</p>}
      <FieldForm elements={elements} field={field} onDone={closeDialog} />
    </Dialog>
  );
}
