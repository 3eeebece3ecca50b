import { Ruler } from 'lucide-react';
import { counted } from '../../../model/class-words';
import { viewPart } from '../../core/view/parts';
import { useMeasure, type Measurement } from './measure-store';
import { startMeasuring } from './measure-tool';

const write = (measurements: Measurement[]): void => useMeasure.setState({ measurements, draft: [] });

export const measurePart = viewPart({
  order: 40,
  read: () => useMeasure.getState().measurements,
  write,
  reset: () => write([]),
  describe: (before, after) =>
    after.length > before.length ? 'Measure' : `Remove ${counted(before.length - after.length, 'measurement')}`,
  chips() {
    const count = useMeasure.getState().measurements.length;
    const label = counted(count, 'measurement');
    return count > 0
      ? [{ id: 'measure', label, icon: Ruler, clear: () => write([]), open: () => startMeasuring() }]
      : [];
  },
});
