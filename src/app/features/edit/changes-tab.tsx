import { Redo2, Undo2 } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { counted } from '../../../model/class-words';
import type { Change } from '../../../author/edit/editor';
import { setIn } from '../../core/element-set';
import { attempt } from '../../core/notices';
import { labelOf, outlineOf } from '../../core/outline';
import { select } from '../../core/selection';
import { modelById } from '../../core/store';
import { redo, undo, useHistory } from '../../core/undo';
import { useAnswer } from '../../core/use-async';
import { Button, IconButton } from '../../ui/button';
import { useEdits, type ModelEdits } from './edit-store';
import './edit.css';
import { edits, saveEdited } from './editing';

const DRAFT_STATES = {
  writing: 'Not saved',
  kept: 'Not saved, but kept on this device',
  failed: 'Not saved, and not kept on this device',
};

/** The browser does not say whether it wrote a download. */
const DOWNLOADED_STATES = {
  writing: 'Downloaded',
  kept: 'Downloaded, and kept on this device until you open the saved file',
  failed: 'Downloaded, and not kept on this device',
};

function Difference({ model, position, records }: { model: number; position: number; records: number }): ReactElement {
  const { value: shown = [] } = useAnswer(useCallback(() => edits.difference(model, position), [model, position]));
  return (
    <div className="edit-difference mono">
      {shown.map(({ id, before, after }) => (
        <div key={id}>
          {before && <del>{before}</del>}
          {after && <ins>{after}</ins>}
        </div>
      ))}
      {shown.length > 0 && records > shown.length && (
        <span className="muted">and {counted(records - shown.length, 'more record')}</span>
      )}
    </div>
  );
}

function ChangeRow({ model, position, change }: { model: number; position: number; change: Change }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const { description, elements, records } = change;
  const selectable = elements.filter((id) => outlineOf(model)?.rowOf(id) !== undefined);
  const subject =
    elements.length > 1
      ? counted(elements.length, 'element')
      : selectable.length > 0
        ? labelOf({ model, id: elements[0] })
        : `#${elements[0]}`;
  return (
    <li>
      <div className="row">
        <span className="grow edit-description">{description}</span>
        <Button variant="quiet" isDisabled={selectable.length === 0} onPress={() => select(setIn(model, selectable))}>
          <span className="truncate">{subject}</span>
        </Button>
        <Button variant="quiet" aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
          {counted(records, 'record')}
        </Button>
      </div>
      {isOpen && <Difference model={model} position={position} records={records} />}
    </li>
  );
}

function ModelChanges({ model, changes, unsaved, draft }: ModelEdits & { model: number }): ReactElement {
  const name = modelById(model)?.name;
  const history = useHistory();
  return (
    <section aria-label={`Changes to ${name}`}>
      <div className="panel-bar edit-changes-bar">
        <strong className="truncate">{name}</strong>
        <span className="grow muted truncate" role="status">
          {unsaved ? DRAFT_STATES[draft] : changes.length > 0 ? DOWNLOADED_STATES[draft] : 'No changes'}
        </span>
        <IconButton
          icon={Undo2}
          label={`Undo: ${history.done.at(-1)?.label ?? 'nothing'}`}
          isDisabled={history.done.length === 0}
          onPress={() => void attempt(undo)}
        />
        <IconButton
          icon={Redo2}
          label={`Redo: ${history.undone.at(-1)?.label ?? 'nothing'}`}
          isDisabled={history.undone.length === 0}
          onPress={() => void attempt(redo)}
        />
        <Button onPress={() => void attempt(() => saveEdited(model, { format: 'ifczip' }))}>Save .ifczip</Button>
        <Button variant={unsaved ? 'primary' : 'plain'} onPress={() => void attempt(() => saveEdited(model))}>
          Save .ifc
        </Button>
      </div>
      <ol className="edit-changes">
        {changes
          .map((change, position) => <ChangeRow key={position} model={model} position={position} change={change} />)
          .reverse()}
      </ol>
    </section>
  );
}

export default function ChangesTab(): ReactElement {
  const models = useEdits((state) => state.models);
  return (
    <div className="scroll">
      {[...models].map(([model, own]) => (
        <ModelChanges key={model} model={model} {...own} />
      ))}
    </div>
  );
}
