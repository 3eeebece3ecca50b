import { lazy } from 'react';
import { showDialog } from '../../core/layout';

/** The plan, or a plane by its position in the list. */
export type DrawingOf = 'plan' | number;

const DrawingDialog = lazy(() => import('./drawing-dialog'));

export function askForDrawing(of: DrawingOf): void {
  showDialog(<DrawingDialog of={of} />);
}
