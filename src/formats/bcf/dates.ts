const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?\s*(?:(Z)|([+-]\d\d):?(\d\d)?)?$/;

/** As `xs:dateTime`, or `undefined` for what is no ISO 8601 date. A valid one is given back as it is. */
export function validDate(text: string | undefined): string | undefined {
  const match = ISO_DATE.exec(text ?? '');
  if (!match) return undefined;
  const [, day, time = '00:00', seconds = ':00', utc = '', hours, minutes = '00'] = match;
  const local = `${day}T${time}${seconds}`;
  // `Date` takes 30 February for a day in March.
  const exists = !day.startsWith('0000') && new Date(`${local}Z`).toJSON()?.startsWith(day);
  const zoneExists = !hours || (Number(minutes) < 60 && Math.abs(Number(hours + minutes)) <= 1400);
  return exists && zoneExists ? local + (hours ? `${hours}:${minutes}` : utc) : undefined;
}

/** Milliseconds since 1970, or `undefined`. A date with no zone is taken as UTC, so that all devices order alike. */
export function timeOf(text: string | undefined): number | undefined {
  const date = validDate(text);
  return date === undefined ? undefined : Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(date) ? date : `${date}Z`);
}

export const now = (): string => new Date().toISOString();

/** The earliest first. Those with no date keep their order at the start. */
export function inOrderOfTime<Item extends { date?: string }>(items: readonly Item[]): Item[] {
  return [...items].sort((a, b) => (timeOf(a.date) ?? 0) - (timeOf(b.date) ?? 0));
}
