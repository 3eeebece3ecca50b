import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { VersionChange } from '../../../compare/comparison';
import { effectText, sideText } from '../../../compare/wording';
import { inWords } from '../../../model/class-words';
import { setIn } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { select } from '../../core/selection';
import { Button } from '../../ui/button';
import { currentPlace, entityAt, useNavigation } from '../inspector';
import { entriesOfResult, useCompare } from './compare-store';
import { StatusMark } from './status-mark';

function ChangeRows({ change }: { change: VersionChange }): ReactElement {
  return (
    <tbody>
      <tr>
        <th colSpan={2} scope="rowgroup">
          {change.name} <span className="muted">{effectText(change) ?? change.kind}</span>
        </th>
      </tr>
      <tr>
        <td className="muted">{sideText(change, 'old')}</td>
        <td>{sideText(change, 'new')}</td>
      </tr>
    </tbody>
  );
}

function ChangeTable({ changes }: { changes: VersionChange[] }): ReactElement {
  return (
    <table className="changes-table">
      <thead>
        <tr>
          <th scope="col">Old</th>
          <th scope="col">New</th>
        </tr>
      </thead>
      {changes.map((change, at) => (
        <ChangeRows key={at} change={change} />
      ))}
    </table>
  );
}

/** What the comparison says of the inspected element, of either version. */
export default function OldBesideNew(): ReactNode {
  const result = useCompare((state) => state.result);
  const inspected = entityAt(useNavigation(currentPlace));
  const entries = useMemo(() => (result ? entriesOfResult(result) : []), [result]);
  if (!result || !inspected || ![result.oldModel, result.newModel].includes(inspected.model)) return null;
  const { model, id } = inspected;
  const isOld = model === result.oldModel;
  const entry = entries.find(({ oldId, newId }) => (isOld ? oldId : newId) === id);
  const outline = outlineOf(model);
  const row = outline?.rowOf(id);
  // Openings and types are not compared by themselves.
  if (!entry && (row === undefined || outline!.classAt(row).kind === 'opening')) return null;
  const rematch = result.comparison.rematched.find((pair) => (isOld ? pair.oldId : pair.id) === id);
  const twin =
    entry?.status === 'changed' &&
    (isOld ? setIn(result.newModel, [entry.newId!]) : setIn(result.oldModel, [entry.oldId!]));
  return (
    <section className="changes-inspector" aria-label="Old and new">
      <div className="row">
        {entry && <StatusMark status={entry.status} />}
        <h3 className="grow">{entry ? inWords(entry.status) : 'Unchanged'}</h3>
        {twin && (
          <Button variant="quiet" onPress={() => select(twin)}>
            {isOld ? 'Inspect the new' : 'Inspect the old'}
          </Button>
        )}
      </div>
      {entry?.status === 'changed' && <ChangeTable changes={entry.changes} />}
      {rematch && (
        <p className="muted small">
          Matched by class, shape, place and name. Its {isOld ? 'new' : 'old'} GlobalId is{' '}
          <span className="mono">{(isOld ? rematch.guid : rematch.oldGuid) ?? 'missing'}</span>.
        </p>
      )}
    </section>
  );
}
