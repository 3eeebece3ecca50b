import { FolderOpen, House, Link, LockKeyhole } from 'lucide-react';
import type { ReactElement } from 'react';
import { runAction } from '../../core/registry';
import { openLink } from './open-link';
import { useWaitingView } from './waiting-view';
import { Parts } from '../../shell/parts';
import { Button } from '../../ui/button';
import './open.css';
import { RecentList } from './recent-list';

/** Two posts and a lintel on a slab, in isometric view. Each box is its corner and its size. */
const BOXES = [
  [-14, -16, -5, 100, 48, 5],
  [0, 0, 0, 16, 16, 52],
  [56, 0, 0, 16, 16, 52],
  [-6, 0, 52, 84, 16, 15],
];

function Emblem(): ReactElement {
  const project = (corners: number[][]): string =>
    corners.map(([x, y, z]) => `${(x - y) * 0.866},${(x + y) / 2 - z}`).join(' ');
  return (
    <svg className="emblem" viewBox="-44 -74 136 141" aria-hidden>
      {BOXES.map(([x, y, z, length, depth, height], position) => {
        const [X, Y, Z] = [x + length, y + depth, z + height];
        // prettier-ignore
        const faces = [
          [[x, y, Z], [X, y, Z], [X, Y, Z], [x, Y, Z]],
          [[x, Y, z], [X, Y, z], [X, Y, Z], [x, Y, Z]],
          [[X, y, z], [X, Y, z], [X, Y, Z], [X, y, Z]],
        ];
        return (
          <g key={position}>
            {faces.map(project).map((points) => (
              <polygon key={points} points={points} />
            ))}
          </g>
        );
      })}
    </svg>
  );
}

export function Welcome(): ReactElement {
  const wanted = useWaitingView((waiting) => waiting.fileNames).join(', ');
  return (
    <div className="welcome">
      <div className="drop-area">
        <Emblem />
        <h1>{wanted ? `Drop your copy of ${wanted}` : 'Drop an IFC model here'}</h1>
        <p className="muted">
          {wanted
            ? 'The view is here, but not the model: a local file never travels with a link, and a large one is not kept.'
            : 'IFC2X3, IFC4 and IFC 4.3, as .ifc, .ifczip or .ifcxml'}
        </p>
        <div className="row">
          <Button variant="primary" icon={FolderOpen} onPress={() => void runAction('open.file')}>
            Open file
          </Button>
          <Button icon={Link} onPress={() => void runAction('open.link')}>
            Open link
          </Button>
          <Button icon={House} onPress={() => void runAction('open.sample')}>
            Open the sample
          </Button>
        </div>
        <Parts slot="welcome-offer" />
        <RecentList onOpen={(link) => void openLink(link)} />
        <p className="row muted privacy">
          <LockKeyhole aria-hidden />
          Files stay on this device. Nothing is uploaded.
        </p>
      </div>
    </div>
  );
}
