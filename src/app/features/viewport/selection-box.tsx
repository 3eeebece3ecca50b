import type { ReactElement } from 'react';
import { useSelectionBox } from './box-select';

export function SelectionBox(): ReactElement | null {
  const box = useSelectionBox((state) => state.box);
  if (!box) return null;
  const { from, to } = box;
  const [left, top] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  return (
    <div className="selection-box" data-touching={to.x < from.x || undefined} style={{ left, top, width, height }} />
  );
}
