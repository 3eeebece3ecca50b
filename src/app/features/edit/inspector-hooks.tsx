import { Pencil, Plus } from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactElement } from 'react';
import type { Field } from '../../../panels/edit/field';
import type { ElementSet } from '../../core/element-set';
import { IconButton } from '../../ui/button';
import './edit.css';
import { openForm } from './open-form';

const FieldForm = lazy(() => import('./field-form'));

interface EditorProps {
  name: string;
  elements: ElementSet | undefined;
  field: Field | undefined;
}

/** A row's pencil, and the form that it opens under the row. */
export function RowEditor({
  name,
  elements,
  field,
  as: Block = 'dd',
}: EditorProps & { as?: 'dd' | 'div' }): ReactElement | null {
  // Another selection closes the form, so that what was typed for one element never goes to the next.
  const [editing, setEditing] = useState<ElementSet>();
  const pencil = useRef<HTMLButtonElement>(null);
  if (!elements || !field) return null;
  const isOpen = editing === elements;
  function close(): void {
    setEditing(undefined);
    pencil.current?.focus();
  }
  return (
    <Block className="edit-row">
      <button
        ref={pencil}
        type="button"
        className="icon-button edit-pencil"
        aria-label={`Edit ${name}`}
        aria-expanded={isOpen}
        title="Edit"
        onClick={() => setEditing(isOpen ? undefined : elements)}
      >
        <Pencil aria-hidden />
      </button>
      <Suspense>{isOpen && <FieldForm elements={elements} field={field} onDone={close} />}</Suspense>
    </Block>
  );
}

/** The buttons in the title of a set or a classification. */
export function SectionEditor({ name, elements, field }: EditorProps): ReactElement | null {
  if (!elements || !field) return null;
  return (
    <>
      {field.kind === 'set' && (
        <IconButton
          icon={Plus}
          label={`Add to ${name}`}
          onPress={() => openForm(elements, { kind: 'property', set: field.set })}
        />
      )}
      <IconButton icon={Pencil} label={`Edit ${name}`} onPress={() => openForm(elements, field)} />
    </>
  );
}
