import { LintelError } from '../base/errors';
import { IDENTITY } from '../base/matrix';
import type { Pace } from '../base/progress';
import type { DrawnCut } from '../geometry/drawing/cut-view';
import { drawCut } from '../geometry/drawing/draw-cut';
import { planOfStorey } from '../geometry/section/storey-plan';
import { ElementMesh } from '../geometry/spatial/element-mesh';
import { shownByDefault } from '../formats/glb/shown-by-default';
import { storeyOf } from '../model/structure';
import { type DrawingRequest, sectionPlane } from './drawing-request';
import { type DrawingSource, type ReadSubject, readSubject } from './drawing-subject';
import type { Matches } from './elements';
import type { Exported } from './export';
import { federateModels, federationWarnings } from './federate';
import { findLevel, type NamedLevel } from './find-level';

export type DrawingFormat = 'svg' | 'dxf';

export interface DrawingOutput {
  format: DrawingFormat;
  title: string;
  scale: number;
}

/** Draws a cut through models that are already lined up, as the page has them. */
export async function exportCut(
  sources: readonly DrawingSource[],
  cut: DrawnCut,
  output: DrawingOutput,
  pace?: Pace,
): Promise<Exported> {
  return write(await readSubject(sources, pace), cut, output, pace);
}

/** A plan or a section of the matches, several models lined up in the first one's frame. */
export async function exportMatchesAsDrawing(
  { matches, warnings }: Matches,
  { format, storey = '', cutHeight, section, flip, scale = 100 }: DrawingRequest & { format: DrawingFormat },
  pace?: Pace,
): Promise<Exported> {
  const models = matches.map(({ model }) => model);
  const positions = federateModels(models);
  const shown = shownByDefault(matches.map(({ elements }) => elements));
  const sources = models.map((model, at) => {
    return { model, ids: shown[at], matrix: Array.from(positions[at].matrix ?? IDENTITY) };
  });
  const level = section === undefined ? findLevel(sources, storey) : undefined;
  const subject = await readSubject(sources, pace);
  const cut = level
    ? { plan: planOfStorey(level.floor, heightsOf(level, subject), cutHeight) }
    : { section: sectionPlane(section!, flip) };
  const exported = await write(subject, cut, { format, scale, title: level?.name ?? `Section ${section}` }, pace);
  return { ...exported, warnings: [...warnings, ...federationWarnings(models, positions), ...exported.warnings] };
}

/** The least and the greatest height of what a level holds. */
function heightsOf({ storeys }: NamedLevel, { bodies }: ReadSubject): [number, number] | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { entity, parts } of bodies) {
    const own = storeyOf(entity);
    if (!storeys.some(({ id, file }) => id === own?.id && file === own.file)) continue;
    const { bounds } = new ElementMesh(parts);
    [least, greatest] = [Math.min(least, bounds[2]), Math.max(greatest, bounds[5])];
  }
  return least <= greatest ? [least, greatest] : undefined;
}

async function write(subject: ReadSubject, cut: DrawnCut, output: DrawingOutput, pace?: Pace): Promise<Exported> {
  const { format, title, scale } = output;
  const drawing = await drawCut({ ...subject, title }, cut, scale, pace);
  if (!drawing) {
    throw new LintelError(
      'nothing-to-export',
      `No solid lies at the cut of "${title}" or in sight of it, so nothing was written.`,
    );
  }
  const text =
    format === 'svg'
      ? (await import('../formats/svg/write-svg')).writeSvg(drawing)
      : (await import('../formats/dxf/write-dxf')).writeDxf(drawing);
  const isCut = drawing.elements.some(({ faces, cutLines }) => faces.length + cutLines.length > 0);
  const uncut = {
    code: 'nothing-cut',
    message: 'The plane cuts no element, so the drawing shows only what lies beyond it.',
  };
  const warnings = isCut ? subject.warnings : [uncut, ...subject.warnings];
  return { bytes: new TextEncoder().encode(text), elements: drawing.elements.length, warnings };
}
