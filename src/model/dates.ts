import type { Entity } from '../step/entity';

const padded = (value: number | undefined, width = 2): string => String(Math.floor(value ?? 0)).padStart(width, '0');

/** The ISO 8601 text of a date or time that is stored as an entity. */
export function entityDate(date: Entity | undefined): string | undefined {
  if (date?.is('IfcDateAndTime')) {
    const parts = [date.ref('DateComponent'), date.ref('TimeComponent')].filter((part) => !part?.is('IfcDateAndTime'));
    return parts.map(entityDate).filter(Boolean).join('T');
  }
  if (date?.is('IfcCalendarDate')) {
    return [
      padded(date.number('YearComponent'), 4),
      padded(date.number('MonthComponent')),
      padded(date.number('DayComponent')),
    ].join('-');
  }
  if (!date?.is('IfcLocalTime')) return undefined;
  return ['HourComponent', 'MinuteComponent', 'SecondComponent'].map((part) => padded(date.number(part))).join(':');
}

/** A date or time attribute as ISO 8601 text, whether the schema stores text or, as IFC2X3 does, entities. */
export function dateText(owner: Entity, attribute: string): string | undefined {
  return owner.text(attribute) ?? entityDate(owner.ref(attribute));
}
