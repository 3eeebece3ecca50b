import type { LegendEntry } from '../../../panels/legend/build-legend';
import { NO_VALUE } from '../../../query/table/table';
import { shownText } from '../../core/shown-text';

export function entryLabel({ from, to }: LegendEntry): string {
  if (from.value === null) return NO_VALUE;
  return to ? `${shownText({ value: from.value })} – ${shownText(to)}` : shownText(from);
}
