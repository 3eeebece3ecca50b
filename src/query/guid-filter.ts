import { parseValueFilter } from './value-filter';

export const isGuidKey = (key: string): boolean => /^(?:guid|globalid)$/i.test(key);

/** Two GlobalIds may differ in nothing but letter case, so a whole one must match exactly. */
export const isWholeGuid = (text: string): boolean => /^[\w$]{22}$/.test(text);

/** A value filter for GlobalIds. Templates and other parts of one ignore letter case, as everywhere. */
export function parseGuidFilter(filter: string): (guid: string | undefined) => boolean {
  const items = filter.split(';').flatMap((item) => item.trim() || []);
  const whole = new Set(items.filter(isWholeGuid));
  const others = items.filter((item) => !whole.has(item));
  const passesOthers = others.length > 0 || whole.size === 0 ? parseValueFilter(others.join(';')) : () => false;
  return (guid) => guid !== undefined && (whole.has(guid) || passesOthers(guid));
}
