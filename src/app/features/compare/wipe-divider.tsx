import type { PointerEvent, ReactElement } from 'react';
import { useBlend } from './blend';
import './compare.css';

function drag({ currentTarget: handle, pointerId, clientX }: PointerEvent<HTMLElement>): void {
  if (!handle.hasPointerCapture(pointerId)) return;
  const { left, width } = handle.offsetParent!.getBoundingClientRect();
  useBlend.setState({ position: Math.min(1, Math.max(0, Number(((clientX - left) / width).toFixed(3)))) });
}

/** Names the two sides of a wipe, and drags its divider. The card's slider does the same for the keyboard. */
export default function WipeDivider(): ReactElement {
  const position = useBlend((state) => state.position);
  return (
    <div
      className="floating changes-divider small"
      style={{ left: `${position * 100}%` }}
      aria-hidden
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
    >
      <span>Old</span>
      <span>New</span>
    </div>
  );
}
