import { LintelError } from '../base/errors';
import { scale, X_AXIS, Y_AXIS, Z_AXIS } from '../base/vector';
import type { CutPlane } from '../geometry/section/plane';

export interface DrawingRequest {
  /** For a plan: the name, long name or GlobalId of a storey. */
  storey?: string;
  /** How far above its floor a plan is cut, in metres. By default 1.2. */
  cutHeight?: number;
  /** For a section: a plane in world metres, such as `y=4.5`. It is seen looking along that axis, or for `z` down. */
  section?: string;
  /** Looks at the section from the other side. */
  flip?: boolean;
  /** 100 for 1:100, which is the default. */
  scale?: number;
}

const LARGEST_SCALE = 1e6;

const usage = (message: string): LintelError => new LintelError('usage', message);

/** Refuses what is wrong whatever the model. */
export function checkDrawingRequest({ storey, cutHeight, section, flip, scale = 100 }: DrawingRequest): void {
  if ((storey === undefined) === (section === undefined)) {
    throw usage('A drawing needs either a storey, for a plan, or a section, such as y=4.5.');
  }
  if (!(scale >= 1 && scale <= LARGEST_SCALE)) {
    throw usage(`The scale must be a number from 1 to ${LARGEST_SCALE}, such as 100 for 1:100.`);
  }
  if (cutHeight !== undefined && (storey === undefined || !Number.isFinite(cutHeight))) {
    throw usage('The cut height is for the plan of a storey, and must be a number of metres.');
  }
  if (section !== undefined) sectionPlane(section);
  else if (flip) throw usage('Only a section can be flipped.');
}

export function sectionPlane(section: string, flip = false): CutPlane {
  const [, name, position] = /^([xyz])=(.+)$/.exec(String(section).toLowerCase().replace(/\s/g, '')) ?? [];
  if (!Number.isFinite(Number(position))) {
    throw usage(`A section is an axis and a position in metres, such as y=4.5, and not "${section}".`);
  }
  const side = (name === 'z') === flip ? -1 : 1;
  return { normal: scale([X_AXIS, Y_AXIS, Z_AXIS]['xyz'.indexOf(name)], side), offset: Number(position) * side };
}
