import { House } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { addScaled, cross } from '../../../base/vector';
import type { Vec3 } from '../../../viewer/types';
import { IconButton } from '../../ui/button';
import { goHome, lookFrom, SIDES } from './camera-actions';
import { currentViewer } from './current-viewer';
import './view-cube.css';

const HALF_SIDE_PIXELS = 28;
/** A face has nine fields: its middle looks straight at it, and the others along its edges and corners. */
const FIELDS = [1, 0, -1].flatMap((row) => [-1, 0, 1].map((column) => ({ row, column })));

/** Places a face in the world's axes. A page's own y runs down. */
function faceTransform(right: Vec3, up: Vec3, normal: Vec3): string {
  const center = normal.map((value) => value * HALF_SIDE_PIXELS);
  return `matrix3d(${[...right, 0, ...up.map((value) => -value), 0, ...normal, 0, ...center, 1]})`;
}

function Face({ name, normal }: { name: string; normal: Vec3 }): ReactElement {
  const up: Vec3 = normal[2] === 0 ? [0, 0, 1] : [0, normal[2], 0];
  const right = cross(up, normal);
  return (
    <div className="view-cube-face" data-side={name} style={{ transform: faceTransform(right, up, normal) }}>
      {FIELDS.map(({ row, column }) => (
        <span key={`${row} ${column}`} onClick={() => lookFrom(addScaled(addScaled(normal, right, column), up, row))}>
          {row === 0 && column === 0 && name}
        </span>
      ))}
    </div>
  );
}

export default function ViewCube(): ReactElement {
  const cube = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const viewer = currentViewer()!;
    const turn = (): void => {
      const { yaw, pitch } = viewer.navigator.rig;
      cube.current?.style.setProperty(
        'transform',
        `scaleY(-1) rotateX(${-Math.PI / 2 - pitch}rad) rotateZ(${-yaw}rad)`,
      );
    };
    turn();
    return viewer.presented.listen(turn);
  }, []);

  // The cube is for the pointer. The same views are actions, with keys.
  return (
    <div className="view-cube">
      <div ref={cube} className="view-cube-body" aria-hidden>
        {Object.entries(SIDES).map(([name, normal]) => (
          <Face key={name} name={name} normal={normal} />
        ))}
      </div>
      <IconButton icon={House} label="Home view" shortcut="0" onPress={goHome} />
    </div>
  );
}
