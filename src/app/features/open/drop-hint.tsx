import type { ReactNode } from 'react';
import { useDrag } from './drop';

export function DropHint(): ReactNode {
  const dragging = useDrag(({ depth }) => depth > 0);
  return (
    dragging && (
      <div className="drop-hint">
        <span>Drop to open</span>
      </div>
    )
  );
}
