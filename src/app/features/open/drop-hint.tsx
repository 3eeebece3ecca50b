import type { ReactNode } from 'react';
import { useApp } from '../../core/store';
import { useDrag } from './drop';

export function DropHint(): ReactNode {
  const dragging = useDrag(({ depth }) => depth > 0);
  const adding = useApp(({ models }) => models.length > 0);
  return (
    dragging && (
      <div className="drop-hint">
        <span>{adding ? 'Drop to add to the open models' : 'Drop to open'}</span>
      </div>
    )
  );
}
