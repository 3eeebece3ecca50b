import { MoveHorizontal } from 'lucide-react';
import { useLayoutEffect, useRef, type PointerEvent, type ReactElement } from 'react';
import { addScaled } from '../../../base/vector';
import type { ScreenPoint, Vec3 } from '../../../viewer/types';
import { currentViewer } from '../viewport';

interface HandleProps {
  name: string;
  point: Vec3;
  /** The unit direction that it slides in. */
  axis: Vec3;
  position: number;
  onMove(position: number): void;
}

/** An axis that shrinks to less than this on the screen points at the eye, and is dragged up and down instead. */
const END_ON = 0.15;

/** Where a point is on the screen, and how many pixels it moves there for a metre along the axis. */
function onScreen(point: Vec3, axis: Vec3): { place: ScreenPoint; x: number; y: number } | null {
  const { probe } = currentViewer()!;
  const pixel = probe.pixelSizeAt(point);
  const [place, next] = [probe.placeOf(point), probe.placeOf(addScaled(point, axis, pixel))];
  if (!place || !next) return null;
  const [x, y] = [next.x - place.x, next.y - place.y];
  return Math.hypot(x, y) < END_ON ? { place, x: 0, y: -1 / pixel } : { place, x: x / pixel, y: y / pixel };
}

/** A knob in the view that drags a plane. It is for the pointer; the card has a slider for the same. */
export function Handle({ name, point, axis, position, onMove }: HandleProps): ReactElement {
  const knob = useRef<HTMLDivElement>(null);
  const drag = useRef<{ from: ScreenPoint; point: Vec3; position: number } | null>(null);

  useLayoutEffect(() => {
    const follow = (): void => {
      const seen = onScreen(point, axis);
      const turn = seen && Math.atan2(seen.y, seen.x);
      const transform = seen ? `translate(${seen.place.x}px, ${seen.place.y}px) rotate(${turn}rad)` : 'scale(0)';
      knob.current?.style.setProperty('transform', transform);
    };
    follow();
    return currentViewer()!.presented.listen(follow);
  }, [point, axis]);

  const onPointerDown = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: { x: event.clientX, y: event.clientY }, point, position };
  };
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    const held = drag.current;
    const seen = held && onScreen(held.point, axis);
    if (!held || !seen) return;
    const metres = ((clientX - held.from.x) * seen.x + (clientY - held.from.y) * seen.y) / (seen.x ** 2 + seen.y ** 2);
    drag.current = {
      from: { x: clientX, y: clientY },
      point: addScaled(held.point, axis, metres),
      position: held.position + metres,
    };
    onMove(drag.current.position);
  };

  return (
    <div
      ref={knob}
      className="section-handle"
      title={`Drag ${name}`}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => (drag.current = null)}
    >
      <MoveHorizontal aria-hidden />
    </div>
  );
}
