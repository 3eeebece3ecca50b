import { useEffect, useState, type ReactElement } from 'react';
import type { Facet, Specification } from '../../../../check/ids';
import type { SuggestionField } from '../../../../check/ids/suggestions';
import { service } from '../../../../worker/client';
import { TaskRequest } from '../../../../worker/task';
import { SuggestField } from '../../../ui/suggest-field';

/** Which field of which facet a text belongs to. */
export interface FieldContext<Name = SuggestionField> {
  specification: Specification;
  facet: Facet;
  field: Name;
}

interface SuggestedTextProps {
  label: string;
  hideLabel?: boolean;
  placeholder?: string;
  context: FieldContext;
  value: string;
  onChange(text: string): void;
}

const editor = service('ids-editor');

/** A field that asks for its suggestions each time it takes the focus. */
export function SuggestedText({ context, ...props }: SuggestedTextProps): ReactElement {
  const [asked, setAsked] = useState<FieldContext>();
  const [suggestions, setSuggestions] = useState<string[]>();
  useEffect(() => {
    if (!asked) return;
    const controller = new AbortController();
    // A bad pattern in another field leaves nothing to suggest, and the form already names it.
    editor
      .suggest(asked.specification, asked.facet, asked.field, new TaskRequest(controller.signal))
      .then(setSuggestions, () => controller.signal.aborted || setSuggestions([]));
    return () => controller.abort();
  }, [asked]);
  return (
    <SuggestField
      {...props}
      className="grow"
      suggestions={suggestions ?? []}
      allowsEmptyCollection={!suggestions}
      onFocus={() => setAsked(context)}
    />
  );
}
