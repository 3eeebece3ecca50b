import { useState, type ReactElement } from 'react';
import type { ClashMark, KeptClash } from '../../../check/clash/clash';
import { SIDE_COLORS, type ClashEntry } from '../../../check/clash/clash-entries';
import { clashElementText, clashText } from '../../../check/clash/wording';
import { setOf } from '../../core/element-set';
import { attempt } from '../../core/notices';
import { select } from '../../core/selection';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { Segmented } from '../../ui/select';
import { remarkOn } from './remark';

const MARKS: { id: ClashMark | 'open'; label: string }[] = [
  { id: 'open', label: 'Open' },
  { id: 'accepted', label: 'Accepted' },
  { id: 'resolved', label: 'Resolved' },
];

/** The value that all have, or `null`. */
const shared = <Value,>(values: Value[]): Value | null =>
  values.every((value) => value === values[0]) ? values[0] : null;

function Pair({ entry: { clash, elements } }: { entry: ClashEntry }): ReactElement {
  const namesFiles = useApp((state) => state.models.length > 1);
  return (
    <div className="clash-pair">
      {(['a', 'b'] as const).map((side, at) => (
        <Button key={side} variant="quiet" isDisabled={!elements[at]} onPress={() => select(setOf([elements[at]]))}>
          <span className="clash-swatch" style={{ background: SIDE_COLORS[side] }} />
          <span className="truncate">{clashElementText(clash[side])}</span>
          {namesFiles && <span className="truncate muted">{clash[side].file}</span>}
        </Button>
      ))}
    </div>
  );
}

function Note({ clashes }: { clashes: KeptClash[] }): ReactElement {
  const before = shared(clashes.map(({ note }) => note ?? ''));
  const [text, setText] = useState(before ?? '');
  function keep(): void {
    if (text.trim() === (before ?? '')) return;
    void attempt(() => remarkOn('Change the note', clashes, { note: text.trim() || undefined }));
  }
  return (
    <TextField
      label="Note"
      hideLabel
      placeholder={before === null ? 'Their notes differ' : 'Add a note'}
      value={text}
      onChange={setText}
      onBlur={keep}
      onKeyDown={(event) => (event.key === 'Enter' ? keep() : event.continuePropagation())}
    />
  );
}

export function ClashDetail({ entries, canMark }: { entries: ClashEntry[]; canMark: boolean }): ReactElement {
  const only = entries.length === 1 ? entries[0] : undefined;
  const present = entries.filter(({ status }) => status !== 'Gone');
  const clashes = present.map(({ clash }) => clash);
  const mark = (id: ClashMark | 'open'): void =>
    void attempt(() => remarkOn(`Mark as ${id}`, clashes, { mark: id === 'open' ? undefined : id }));
  return (
    <>
      <strong className="clash-detail">
        {only ? clashText(only.clash) : `${entries.length.toLocaleString('en')} clashes`}
      </strong>
      {only && <Pair entry={only} />}
      {clashes.length === 0 && <p className="muted">The run before found this, and this one does not.</p>}
      {canMark && clashes.length > 0 && (
        <>
          <Segmented
            label="Status"
            options={MARKS}
            value={shared(clashes.map((one) => one.mark ?? 'open'))}
            onChange={mark}
          />
          <Note key={present.map(({ key, clash }) => key + clash.note).join()} clashes={clashes} />
        </>
      )}
    </>
  );
}
