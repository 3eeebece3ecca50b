import { useCallback, useEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { counted } from '../../../model/class-words';
import type { Sharing } from '../../../author/edit/edit';
import { messageOf } from '../../../base/errors';
import type { Field } from '../../../panels/edit/field';
import type { ElementSet } from '../../core/element-set';
import { useAnswer } from '../../core/use-async';
import { Button } from '../../ui/button';
import { Checkbox } from '../../ui/fields';
import './edit.css';
import { editElements, forms, type EditRequest } from './editing';

export interface FormProps<Kind extends Field['kind']> {
  elements: ElementSet;
  field: Extract<Field, { kind: Kind }>;
  onDone(): void;
}

interface EditFormProps {
  elements: ElementSet;
  /** What is being edited. If others share it, the form asks whether to change it for them too. */
  shares?: Field;
  /** Left out while the form is not filled in. */
  apply?(shared: Sharing): EditRequest;
  remove?(shared: Sharing): EditRequest;
  onDone(): void;
  children: ReactNode;
}

/** The frame of every form: the choice for what is shared, the buttons, and the reason for a refusal. */
export function EditForm({ elements, shares, apply, remove, onDone, children }: EditFormProps): ReactElement {
  const [forAll, setForAll] = useState(false);
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const subject = JSON.stringify(shares);
  const { value: sharers } = useAnswer(
    useCallback(
      async () => (subject ? forms.sharers(elements, JSON.parse(subject) as Field) : undefined),
      [elements, subject],
    ),
  );
  const isShared = Boolean(sharers?.others || sharers?.type);
  const form = useRef<HTMLFormElement>(null);
  // In the inspector the form opens, and grows, below its row, where its buttons may be out of sight.
  useEffect(() => {
    form.current?.scrollIntoView({ block: 'nearest' });
  }, [sharers, error]);

  function run(request: EditFormProps['apply']): void {
    if (!request || isBusy) return;
    setBusy(true);
    editElements(elements, request(isShared && forAll ? 'all' : undefined)).then(onDone, (refusal: unknown) => {
      setError(messageOf(refusal));
      setBusy(false);
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    onDone();
  }

  return (
    <form
      ref={form}
      className="edit-form stack"
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault();
        run(apply);
      }}
    >
      {children}
      {sharers && isShared && (
        <Checkbox isSelected={forAll} onChange={setForAll}>
          <span>
            Change it for all
            <span className="edit-note">
              {[
                sharers.type && `From the type ${sharers.type}.`,
                sharers.others > 0 && `Shared with ${counted(sharers.others, 'other element')}.`,
              ]
                .filter(Boolean)
                .join(' ')}
            </span>
          </span>
        </Checkbox>
      )}
      {error && (
        <p role="alert" className="field-error">
          {error}
        </p>
      )}
      <div className="row">
        {remove && <Button onPress={() => run(remove)}>Remove</Button>}
        <span className="grow" />
        <Button onPress={onDone}>Cancel</Button>
        <Button type="submit" variant="primary" isDisabled={!apply} isPending={isBusy}>
          Apply
        </Button>
      </div>
    </form>
  );
}
