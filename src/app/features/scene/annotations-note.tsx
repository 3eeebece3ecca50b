import type { ReactElement } from 'react';
import { counted } from '../../../model/class-words';
import { useLive } from '../../core/define-store';
import { useOutlines } from '../../core/outline';
import { useApp } from '../../core/store';
import { changeVisibility } from '../../core/visibility';
import { Button } from '../../ui/button';
import { optionalAnnotations } from './annotations';
import './annotations-note.css';

function countHidden(): number {
  if (useApp.getState().visibility.annotations) return 0;
  const outlines = [...useOutlines.getState().outlines.values()];
  return outlines.reduce((sum, outline) => sum + optionalAnnotations(outline).length, 0);
}

/** Nothing that the file has is left out without a word. */
export function AnnotationsNote(): ReactElement | null {
  const count = useLive(countHidden);
  return count === 0 ? null : (
    <Button
      variant="quiet"
      className="annotations-note"
      onPress={() => changeVisibility('Show annotations', { annotations: true })}
    >
      Show {counted(count, 'annotation')}
    </Button>
  );
}
