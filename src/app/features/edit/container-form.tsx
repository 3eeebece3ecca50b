import { useCallback, useState, type ReactElement } from 'react';
import { firstOf } from '../../core/element-set';
import { useAnswer } from '../../core/use-async';
import { ErrorState, Spinner } from '../../ui/feedback';
import { SuggestField } from '../../ui/suggest-field';
import { EditForm, type FormProps } from './edit-form';
import { forms } from './editing';

export function ContainerForm({ elements, onDone }: FormProps<'container'>): ReactElement {
  const { model, id } = firstOf(elements)!;
  const { value: options, error } = useAnswer(useCallback(() => forms.places(model, id), [model, id]));
  const [typed, setTyped] = useState('');
  if (elements.size > 1) return <p>A container belongs to one model. Choose elements of a single model.</p>;
  if (!options) return error ? <ErrorState error={error} /> : <Spinner />;
  const labels = new Map<string, number>();
  for (const place of options.places)
    labels.set(labels.has(place.label) ? `${place.label} #${place.id}` : place.label, place.id);
  const container = labels.get(typed);
  const present = options.places.find((place) => place.id === options.present)?.label;
  return (
    <EditForm
      elements={elements}
      apply={container === undefined ? undefined : () => ({ op: 'set-container', container })}
      onDone={onDone}
    >
      <SuggestField
        autoFocus
        label="Container"
        placeholder={present}
        value={typed}
        onChange={setTyped}
        suggestions={[...labels.keys()]}
      />
      <p className="muted">This changes where the elements are listed. They stay where they stand.</p>
    </EditForm>
  );
}
