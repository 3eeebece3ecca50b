import type { Warning } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { subsetObjects } from './subset-objects';

/** What a model holds beside its elements, in the singular. An object counts under the first class that it is of. */
const NOT_ELEMENTS = {
  IfcTask: 'task',
  IfcCostItem: 'cost item',
  IfcCostSchedule: 'cost schedule',
  IfcWorkControl: 'work schedule',
  IfcWorkCalendar: 'calendar',
  IfcResource: 'resource',
  IfcActor: 'actor',
  IfcProcess: 'event or procedure',
  IfcControl: 'order, permit or other control',
};

/** Says what a subset of these elements leaves out though no query could have chosen it. */
export function subsetWarnings(file: StepFile, elements: Iterable<number>): Warning[] {
  // Most models hold none of these, and working out the subset is the costly part.
  if (Object.keys(NOT_ELEMENTS).every((className) => file.idsOfClass(className).length === 0)) return [];
  const counted = subsetObjects(file, elements).kept;
  const losses = Object.entries(NOT_ELEMENTS).flatMap(([className, noun]) => {
    const lost = file.idsOfClass(className).filter((id) => !counted.has(id));
    for (const id of lost) counted.add(id);
    return lost.length === 0 ? [] : `${lost.length} ${lost.length === 1 ? noun : noun.replace(/(?=,| or |$)/g, 's')}`;
  });
  if (losses.length === 0) return [];
  const message = `The subset leaves out ${new Intl.ListFormat('en').format(losses)}. Save the whole model to keep all.`;
  return [{ code: 'left-out', message }];
}
