import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { endsInFalse, referencesAt } from '../../step/quick-values';
import type { StepFile } from '../../step/step-file';
import type { Rgba } from '../mesh-batch';
import { quickPoint } from '../placement/axes';
import { orderLastFace } from '../polyhedra/order-face';
import { Polyhedron } from '../polyhedra/polyhedron';
import { noteProgress } from '../progress';
import { itemColor } from '../styles/colors';
import type { Body } from './body';

const styledIds = perFile((file) => new Set(file.ofClass('IfcStyledItem').flatMap((styled) => styled.refIds('Item'))));
const hasSurfaceFaces = perFile((file) => file.idsOfClass('IfcFaceSurface').length > 0);

/** The faces of shells, one body for each colour. Gives `undefined` unless all are flat polygons. */
export function facetedBodies(shells: Entity[], onMissing: (id: number) => void): Body[] | undefined {
  const readers = new Map<string, FaceReader>();
  const readerFor = (file: StepFile, color: Rgba | undefined): FaceReader => {
    const key = String(color);
    if (!readers.has(key)) readers.set(key, new FaceReader(file, color, onMissing));
    return readers.get(key)!;
  };
  for (const shell of shells) {
    noteProgress();
    for (const reader of readers.values()) reader.startShell();
    const { file } = shell;
    const styled = styledIds(file);
    const shellReader = readerFor(file, styled.has(shell.id) ? itemColor(shell) : undefined);
    for (const face of shell.refIds('CfsFaces')) {
      const own = styled.has(face) ? file.entity(face) : undefined;
      const reader = own ? readerFor(file, itemColor(own) ?? shellReader.color) : shellReader;
      if (!reader.addFace(face)) return undefined;
    }
  }
  return [...readers.values()].map(({ polyhedron, color }) => ({ polyhedron, color }));
}

class FaceReader {
  readonly polyhedron = new Polyhedron();
  private readonly mayBeCurved: boolean;
  private readonly pointsById = new Map<number, number>();

  constructor(
    private readonly file: StepFile,
    readonly color: Rgba | undefined,
    private readonly onMissing: (id: number) => void,
  ) {
    this.mayBeCurved = hasSurfaceFaces(file);
  }

  /** Each shell has points of its own, by which orienting tells it from those that it touches. */
  startShell(): void {
    this.pointsById.clear();
  }

  addFace(face: number): boolean {
    const { file, polyhedron } = this;
    // A face with a surface may be curved, whatever bounds it.
    if (this.mayBeCurved && file.entity(face)?.ref('FaceSurface')?.is('IfcPlane') === false) return false;
    const firstLoop = polyhedron.loops.length;
    for (const bound of this.referencesOf(face)) {
      const loop = this.referencesOf(bound)[0];
      if (loop === undefined) continue;
      if ((file.classOf(loop) ?? 'IfcPolyLoop') !== 'IfcPolyLoop') return false;
      const points = this.referencesOf(loop);
      if (endsInFalse(file, bound)) points.reverse();
      for (const point of points) this.addCorner(point);
      polyhedron.endLoop();
    }
    polyhedron.endFace();
    if (polyhedron.loops.length - firstLoop > 1) orderLastFace(polyhedron);
    return true;
  }

  private addCorner(id: number): void {
    let point = this.pointsById.get(id);
    if (point === undefined) {
      const position = quickPoint(this.file, id);
      if (!position) return this.onMissing(id);
      this.pointsById.set(id, (point = this.polyhedron.addPoint(position[0], position[1], position[2])));
    }
    this.polyhedron.corners.push(point);
  }

  private referencesOf(id: number): number[] {
    const references = referencesAt(this.file, id, 0);
    if (references.length === 0) this.onMissing(id);
    return references;
  }
}
