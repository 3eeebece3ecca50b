import { useCallback, useState, type ReactElement } from 'react';
import { useAnswer } from '../../core/use-async';
import { ErrorState, Spinner } from '../../ui/feedback';
import { Select } from '../../ui/select';
import { SuggestField } from '../../ui/suggest-field';
import { EditForm, type FormProps } from './edit-form';
import { forms } from './editing';

export function ClassForm({ elements, onDone }: FormProps<'class'>): ReactElement {
  const { value: options, error } = useAnswer(useCallback(() => forms.classes(elements), [elements]));
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<string | null>(null);
  if (!options) return error ? <ErrorState error={error} /> : <Spinner />;
  const names = [...options.classes.keys()];
  const className = names.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? (typed || options.present);
  const types = options.classes.get(className) ?? [];
  const predefinedType = types.find((type) => type === chosen);
  const apply =
    typed || predefinedType ? () => ({ op: 'set-class' as const, class: className, predefinedType }) : undefined;
  return (
    <EditForm elements={elements} apply={apply} onDone={onDone}>
      <SuggestField
        autoFocus
        label="Class"
        placeholder={options.present}
        value={typed}
        onChange={setTyped}
        suggestions={names}
      />
      <Select
        label="Predefined type"
        placeholder={types.length > 0 ? 'Keep it where it fits' : 'This class has none'}
        isDisabled={types.length === 0}
        options={types.map((id) => ({ id, label: id }))}
        value={predefinedType ?? null}
        onChange={(id) => setChosen(id)}
      />
    </EditForm>
  );
}
