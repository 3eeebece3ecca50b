import { useState, type ReactElement } from 'react';
import type { TopicFields } from '../../../../api/edit-topics';
import type { Extensions, Topic } from '../../../../formats/bcf/bcf';
import { TextField } from '../../../ui/fields';
import { Select } from '../../../ui/select';
import { SuggestField } from '../../../ui/suggest-field';
import './topic-fields.css';

export type FieldsChange = (topic: Topic) => TopicFields;

interface TopicFieldsProps {
  topics: Topic[];
  allowed: Required<Extensions>;
  onChange(change: FieldsChange): void;
}

const VARIES = 'Varies';
const NONE = '';
const CHOICES = [
  { field: 'status', label: 'Status', list: 'statuses' },
  { field: 'type', label: 'Type', list: 'types' },
  { field: 'priority', label: 'Priority', list: 'priorities' },
] as const;

/** The value that all have, or null. */
function sharedValue(topics: Topic[], read: (topic: Topic) => string | undefined): string | null {
  const values = new Set(topics.map((topic) => read(topic) ?? NONE));
  return values.size === 1 ? [...values][0] : null;
}

interface Draft {
  value: string;
  onChange(text: string): void;
  onBlur(): void;
}

/** What is typed counts once the field is left, so that it is one step for Undo. */
export function useDraft(value: string | null, commit: (text: string) => void): Draft {
  const [typed, setTyped] = useState<string>();
  function onBlur(): void {
    if (typed !== undefined && typed !== (value ?? NONE)) commit(typed);
    setTyped(undefined);
  }
  return { value: typed ?? value ?? NONE, onChange: setTyped, onBlur };
}

/** Changes the labels that all the topics have, and leaves each its others. */
function relabel(shared: string[], text: string): FieldsChange {
  // A label from a file may itself hold a comma.
  const kept = shared.filter((label) => label.includes(',') && text.includes(label));
  const wanted = kept.reduce((rest, label) => rest.replace(label, ''), text).split(',');
  return ({ labels }) => ({ labels: [...labels.filter((label) => !shared.includes(label)), ...kept, ...wanted] });
}

/** The fields of one topic, or of several at once. */
export function TopicFieldsForm({ topics, allowed, onChange }: TopicFieldsProps): ReactElement {
  const assignedTo = sharedValue(topics, (topic) => topic.assignedTo);
  const due = sharedValue(topics, ({ dueDate }) => dueDate?.slice(0, 10));
  const labels = topics[0].labels.filter((label) => topics.every((topic) => topic.labels.includes(label)));
  const assigneeDraft = useDraft(assignedTo, (text) => onChange(() => ({ assignedTo: text })));
  const dueDraft = useDraft(due, (text) => onChange(() => ({ dueDate: text })));
  const labelsDraft = useDraft(labels.join(', '), (text) => onChange(relabel(labels, text)));
  return (
    <div className="topic-fields">
      {CHOICES.map(({ field, label, list }) => (
        <Select
          key={field}
          label={label}
          placeholder={VARIES}
          options={[...allowed[list].map((id) => ({ id, label: id })), { id: NONE, label: 'None' }]}
          value={sharedValue(topics, (topic) => topic[field])}
          onChange={(value) => onChange(() => ({ [field]: value }))}
        />
      ))}
      <SuggestField
        label="Assignee"
        suggestions={allowed.users}
        placeholder={assignedTo === null ? VARIES : 'No one'}
        {...assigneeDraft}
      />
      <TextField label="Due" type="date" {...dueDraft} />
      <TextField label="Labels" placeholder="Add, with commas" {...labelsDraft} />
    </div>
  );
}
