import { useCallback, useState, type ReactElement } from 'react';
import type { Sharing } from '../../../author/edit/edit';
import { firstOf } from '../../core/element-set';
import { useAnswer } from '../../core/use-async';
import { ErrorState, Spinner } from '../../ui/feedback';
import { Select } from '../../ui/select';
import { SuggestField } from '../../ui/suggest-field';
import { EditForm, type FormProps } from './edit-form';
import { forms, type EditRequest } from './editing';
import { ValueField } from './value-field';
import { parseValue } from './value-text';

const optionsOf = (ids: string[]): { id: string; label: string }[] =>
  [...new Set(ids)].map((id) => ({ id, label: id }));

export function PropertyForm({ elements, field, onDone }: FormProps<'property'>): ReactElement {
  const { model } = firstOf(elements)!;
  const isNamed = field.name !== undefined;
  const [set, setSet] = useState(field.set ?? '');
  const [name, setName] = useState(field.name ?? '');
  const [text, setText] = useState<string>();
  const [chosen, setChosen] = useState<{ dataType?: string; unit?: string }>({});
  const { value: names } = useAnswer(
    useCallback(async () => (isNamed ? undefined : forms.propertyNames(elements)), [elements, isNamed]),
  );
  const {
    value: state,
    error,
    loading,
  } = useAnswer(useCallback(() => forms.property(elements, set, name), [elements, set, name]));
  const dataType = chosen.dataType ?? state?.dataType ?? 'IfcLabel';
  const { value: measure } = useAnswer(useCallback(() => forms.measure(model, dataType), [model, dataType]));
  if (!state || !measure) return error ? <ErrorState error={error} /> : <Spinner />;

  const unit = chosen.unit ?? (chosen.dataType ? undefined : state.unit);
  const units = [...measure.units, ...(unit ? [unit] : [])];
  const holdsValue = state.kind !== 'reference' && state.kind !== 'complex';
  const isChanged = text !== undefined || (state.value !== undefined && (chosen.dataType ?? chosen.unit) !== undefined);
  const apply = (shared: Sharing): EditRequest => ({
    op: 'set-property',
    set,
    name,
    value: text === undefined ? state.value! : parseValue(text, state.kind),
    // What the form shows is what is stored, even where the elements or their models differ in unit.
    dataType: chosen.dataType ?? (loading ? undefined : dataType),
    unit: chosen.unit ?? (state.unitVaries || elements.size > 1 ? unit : undefined),
    shared,
  });
  return (
    <EditForm
      elements={elements}
      shares={{ kind: 'property', set, name }}
      apply={holdsValue && isChanged && (isNamed || (set && name)) ? apply : undefined}
      remove={state.exists ? (shared) => ({ op: 'remove-property', set, name, shared }) : undefined}
      onDone={onDone}
    >
      {!isNamed && (
        <>
          <SuggestField
            autoFocus={!field.set}
            label="Set"
            value={set}
            onChange={setSet}
            suggestions={[...(names?.keys() ?? [])]}
          />
          <SuggestField
            autoFocus={Boolean(field.set)}
            label="Property"
            value={name}
            onChange={setName}
            suggestions={names?.get(set) ?? []}
          />
        </>
      )}
      {holdsValue && (
        <>
          <ValueField
            state={{ ...state, unit, choices: [...state.choices, ...measure.choices] }}
            text={text}
            onChange={setText}
            autoFocus={isNamed}
          />
          <div className="row">
            <Select
              label="Data type"
              className="grow"
              options={optionsOf([...measure.dataTypes, dataType])}
              value={dataType}
              onChange={(id) => setChosen({ dataType: id })}
            />
            {units.length > 0 && (
              <Select
                label="Unit"
                placeholder="Default"
                options={optionsOf(units)}
                value={unit ?? null}
                onChange={(id) => setChosen({ ...chosen, unit: id })}
              />
            )}
          </div>
        </>
      )}
    </EditForm>
  );
}
