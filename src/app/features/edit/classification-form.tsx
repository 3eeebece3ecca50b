import { useCallback, useState, type ReactElement } from 'react';
import { firstOf } from '../../core/element-set';
import { useAnswer } from '../../core/use-async';
import { TextField } from '../../ui/fields';
import { SuggestField } from '../../ui/suggest-field';
import { EditForm, type FormProps } from './edit-form';
import { forms } from './editing';

export function ClassificationForm({ elements, field, onDone }: FormProps<'classification'>): ReactElement {
  const { model } = firstOf(elements)!;
  const { value: systems } = useAnswer(useCallback(() => forms.codes(model), [model]));
  const [typedSystem, setSystem] = useState(field.system);
  const [code, setCode] = useState('');
  const [typedName, setName] = useState<string>();
  const system = typedSystem ?? systems?.keys().next().value ?? '';
  const codes = systems?.get(system);
  const name = typedName ?? codes?.get(code) ?? '';
  const present = field.system;
  return (
    <EditForm
      elements={elements}
      shares={present === undefined || code ? undefined : field}
      apply={system && code ? () => ({ op: 'set-classification', system, code, name: name || undefined }) : undefined}
      remove={
        present === undefined
          ? undefined
          : (shared) => ({ op: 'remove-classification', system: present, code: field.code, shared })
      }
      onDone={onDone}
    >
      <SuggestField label="System" value={system} onChange={setSystem} suggestions={[...(systems?.keys() ?? [])]} />
      <SuggestField
        label="Code"
        placeholder={field.code}
        value={code}
        onChange={setCode}
        suggestions={[...(codes?.keys() ?? [])].sort()}
      />
      <TextField label="Name" value={name} onChange={setName} />
    </EditForm>
  );
}
