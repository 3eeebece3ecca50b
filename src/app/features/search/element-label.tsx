import { Box } from 'lucide-react';
import type { ReactElement } from 'react';
import { shortNameAlone, type NamedRow, type ShortName } from '../../../panels/short-names';
import type { ElementRef } from '../../core/element-set';
import { labelOf, outlineOf, useOutlines, type Outline } from '../../core/outline';
import { modelById, useApp } from '../../core/store';
import { classIcon, Name } from '../tree';
import './search.css';

function storeyAbove(outline: Outline, row: number): string | undefined {
  const { parents } = outline.data;
  for (let above = parents[row]; above >= 0; above = parents[above])
    if (outline.classAt(above).kind === 'storey') return outline.labelAt(above);
  return undefined;
}

export function namedRow({ model, id }: ElementRef): NamedRow {
  const outline = outlineOf(model);
  const row = outline?.rowOf(id);
  return outline && row !== undefined
    ? { id, name: outline.nameAt(row), kind: outline.kindAt(row) }
    : { id, name: `#${id}`, kind: '' };
}

interface ElementLabelProps {
  element: ElementRef;
  /** Its name as cut against the rest of the list. */
  name?: ShortName;
  hidden?: boolean;
}

/** An element in a list. Names repeat, so it has its storey too, and its file where several are open. */
export function ElementLabel({ element, name, hidden }: ElementLabelProps): ReactElement {
  const outline = useOutlines(({ outlines }) => outlines.get(element.model));
  const several = useApp(({ models }) => models.length > 1);
  const row = outline?.rowOf(element.id);
  const ofClass = row === undefined ? undefined : outline!.classAt(row);
  const Icon = ofClass ? classIcon(ofClass) : Box;
  const storey = row === undefined ? undefined : storeyAbove(outline!, row);
  const place = [several && modelById(element.model)?.name, storey].filter(Boolean).join(' · ');
  return (
    <span
      className="node"
      data-hidden={hidden || undefined}
      title={`${labelOf(element)}\n${ofClass?.name ?? ''}\n${place}`}
    >
      <Icon aria-hidden />
      <Name name={name ?? shortNameAlone(namedRow(element))} />
      {place && <span className="aside truncate">{place}</span>}
    </span>
  );
}
