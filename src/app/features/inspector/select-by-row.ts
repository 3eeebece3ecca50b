import { plural } from '../../../model/class-words';
import { formatValue } from '../../../model/format-value';
import type { InspectorRow } from '../../../panels/inspector/sheet';
import { quotedForQuery } from '../../../query/parse-query';
import { TaskRequest } from '../../../worker/task';
import { NO_ELEMENTS, setIn, type ElementSet } from '../../core/element-set';
import { useInspectorSettings } from '../../core/inspector-settings';
import { notify } from '../../core/notices';
import { outlineOf, useOutlines } from '../../core/outline';
import { noteQuery } from '../../core/saved-elements';
import { select } from '../../core/selection';
import { useApp } from '../../core/store';
import { measureAllDrawn } from './measure-drawn';
import { inspector, useNavigation } from './navigation';
import type { InspectorScope } from './scope';

export interface RowSelector {
  /** Ends the word "Select". */
  what: string;
  find(): Promise<ElementSet>;
}

function byKey({ key, value }: InspectorRow, { subject }: InspectorScope): RowSelector | undefined {
  if (!key || !value) return undefined;
  const find = (): Promise<ElementSet> => {
    noteQuery(`${quotedForQuery(key)}=${quotedForQuery(formatValue(value.value))}`);
    const models = useApp.getState().models.map(({ id }) => id);
    return inspector.sameValue(models, { key, value, className: subject?.class }, new TaskRequest());
  };
  return { what: 'all with this value', find };
}

function byRelation(
  { relation, links = [], total }: InspectorRow,
  { model, subject }: InspectorScope,
): RowSelector | undefined {
  if (!relation) return undefined;
  if (links.length === 1 && !total) {
    const find = async (): Promise<ElementSet> =>
      setIn(model, await inspector.sameRelated(model, relation, links[0].id, new TaskRequest()));
    return { what: 'all with this value', find };
  }
  const isElement = (id: number): boolean => outlineOf(model)?.rowOf(id) !== undefined;
  if (!subject || !links.some(({ id }) => isElement(id))) return undefined;
  const find = async (): Promise<ElementSet> =>
    setIn(model, (await inspector.related(model, subject.id, relation)).filter(isElement));
  return { what: 'these', find };
}

function elementsOfKind(kind: string): ElementSet {
  const byModel = [...useOutlines.getState().outlines].map(([model, outline]) => {
    const ids = outline.data.ids.filter((_, row) => outline.kindAt(row) === kind);
    return [model, new Set(ids)] as const;
  });
  return new Map(byModel.filter(([, ids]) => ids.size > 0));
}

/** No key reads a measured size or a material's property. Each candidate costs a whole sheet, so only one kind is tried. */
function byText(row: InspectorRow, { model, subject }: InspectorScope, sectionKey: string): RowSelector | undefined {
  const position = subject && outlineOf(model)?.rowOf(subject.id);
  if (position === undefined || !row.text || useNavigation.getState().raw) return undefined;
  const kind = outlineOf(model)!.kindAt(position);
  const find = async (): Promise<ElementSet> => {
    const elements = elementsOfKind(kind);
    const shapes = await measureAllDrawn(row.origin ? elements : NO_ELEMENTS);
    const { system } = useInspectorSettings.getState();
    return inspector.sameRow(elements, shapes, { sectionKey, row, system }, new TaskRequest());
  };
  return { what: `all ${plural(kind).toLowerCase()} with this value`, find };
}

/** How to find the elements that have a row's value, or that the row lists. */
export function selectorOf(row: InspectorRow, scope: InspectorScope, sectionKey: string): RowSelector | undefined {
  return byKey(row, scope) ?? byRelation(row, scope) ?? byText(row, scope, sectionKey);
}

export async function selectWith({ find }: RowSelector): Promise<void> {
  const elements = await find();
  if (elements.size > 0) select(elements);
  else notify({ kind: 'info', message: 'No element has this value.' });
}
