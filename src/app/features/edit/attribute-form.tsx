import { useCallback, useState, type ReactElement } from 'react';
import { useAnswer } from '../../core/use-async';
import { ErrorState, Spinner } from '../../ui/feedback';
import { Select } from '../../ui/select';
import { EditForm, type FormProps } from './edit-form';
import { forms } from './editing';
import { ValueField } from './value-field';

export function AttributeForm({ elements, field, onDone }: FormProps<'attribute'>): ReactElement {
  const [attribute, setAttribute] = useState(field.name ?? 'Name');
  const [text, setText] = useState<string>();
  const { value: state, error } = useAnswer(
    useCallback(() => forms.attribute(elements, attribute), [elements, attribute]),
  );
  if (!state) return error ? <ErrorState error={error} /> : <Spinner />;
  const apply =
    text === undefined ? undefined : () => ({ op: 'set-attribute' as const, attribute, value: text || null });
  return (
    <EditForm elements={elements} apply={apply} onDone={onDone}>
      {!field.name && (
        <Select
          label="Attribute"
          options={state.names.map((id) => ({ id, label: id }))}
          value={attribute}
          onChange={(name) => {
            setAttribute(name);
            setText(undefined);
          }}
        />
      )}
      <ValueField state={state} text={text} onChange={setText} autoFocus />
    </EditForm>
  );
}
