import type { ReactElement } from 'react';
import { withUnit } from '../../../model/format-value';
import type { FieldState } from '../../../panels/edit/field';
import { TextField } from '../../ui/fields';
import { Select } from '../../ui/select';
import { VALUE_HINTS, editableText } from './value-text';

interface ValueFieldProps {
  state: FieldState;
  /** What has been typed, if anything. */
  text: string | undefined;
  onChange(text: string): void;
  autoFocus: boolean;
}

export function ValueField({ state, text, onChange, autoFocus }: ValueFieldProps): ReactElement {
  const { kind, choices, unit } = state;
  const present = editableText(state.value);
  const value = text ?? present;
  const label = withUnit('Value', unit && `(${unit})`);
  const placeholder = state.value === undefined && text === undefined ? 'Varies' : VALUE_HINTS[kind];
  const multiline = kind === 'list' || kind === 'table' || present.includes('\n');
  if (choices.length === 0 || multiline) {
    return (
      <TextField
        {...{ label, value, onChange, placeholder, multiline, autoFocus }}
        onFocus={(event) => event.target.select()}
        onKeyDown={(event) => event.key === 'Escape' && event.continuePropagation()}
      />
    );
  }
  const options = [...new Set(['', ...choices, present])].map((id) => ({ id, label: id || 'Not set' }));
  return (
    <Select {...{ label, options, onChange, placeholder, autoFocus }} value={placeholder === 'Varies' ? null : value} />
  );
}
