import type { LegendEntry } from '../../../panels/legend/build-legend';
import type { Overlay } from '../../core/store';
import { entryLabel } from './entry-label';

const NO_VALUE_COLOR = '#ffffff';

/** Elements with no value are ghosts, so they hide nothing and pass for no category, unless they are asked for. */
export function legendOverlay(entries: LegendEntry[], only: ReadonlySet<string>): Overlay {
  return {
    groups: entries.map((entry) => {
      const { key, members: elements, color } = entry;
      const label = entryLabel(entry);
      if (only.size > 0)
        return only.has(key) ? { elements, label, color: color ?? NO_VALUE_COLOR } : { elements, look: 'hidden' };
      return color ? { elements, label, color } : { elements, look: 'ghost' };
    }),
  };
}
