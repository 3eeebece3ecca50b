import type { Authorship } from '../../../../formats/bcf/bcf';
import { timeOf } from '../../../../formats/bcf/dates';

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Who wrote something, and when. */
export function signatureOf({ author, date }: Authorship): string {
  const time = timeOf(date);
  return [author, time === undefined ? date : dateFormat.format(time)].filter(Boolean).join(', ');
}
