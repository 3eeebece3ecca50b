import { useState, type ReactElement } from 'react';
import { TextField } from '../../ui/fields';
import { EditForm, type FormProps } from './edit-form';

export function SetForm({ elements, field, onDone }: FormProps<'set'>): ReactElement {
  const { set } = field;
  const [to, setTo] = useState(set);
  return (
    <EditForm
      elements={elements}
      shares={field}
      apply={to && to !== set ? (shared) => ({ op: 'rename-set', set, to, shared }) : undefined}
      remove={(shared) => ({ op: 'remove-set', set, shared })}
      onDone={onDone}
    >
      <TextField label="Name of the set" value={to} onChange={setTo} autoFocus />
    </EditForm>
  );
}
