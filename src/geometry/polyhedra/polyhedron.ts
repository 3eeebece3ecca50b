import { determinant, type Matrix } from '../../base/matrix';

/**
 * Flat faces that may have holes. A face is a run of loops, the outer one first and counter-clockwise seen from
 * outside, its holes clockwise. A loop is a run of corners, and a corner names a point.
 */
export class Polyhedron {
  constructor(
    /** x, y and z of each point. */
    readonly points: number[] = [],
    readonly corners: number[] = [],
    /** The first corner of each loop, and one past the last loop's. */
    readonly loops: number[] = [0],
    /** The first loop of each face, and one past the last face's. */
    readonly faces: number[] = [0],
  ) {}

  static ofTriangles(points: number[], indices: number[]): Polyhedron {
    const polyhedron = new Polyhedron(points, indices);
    for (let end = 3; end <= indices.length; end += 3) polyhedron.faces.push(polyhedron.loops.push(end) - 1);
    return polyhedron;
  }

  /** The faces of all, in order. A single one is given back as it is. */
  static joining(polyhedra: Polyhedron[]): Polyhedron {
    if (polyhedra.length === 1) return polyhedra[0];
    const joined = new Polyhedron();
    for (const { points, corners, loops, faces } of polyhedra) {
      const [firstPoint, firstCorner, firstLoop] = [
        joined.points.length / 3,
        joined.corners.length,
        joined.loops.length - 1,
      ];
      for (const value of points) joined.points.push(value);
      for (const point of corners) joined.corners.push(firstPoint + point);
      for (const corner of loops.slice(1)) joined.loops.push(firstCorner + corner);
      for (const loop of faces.slice(1)) joined.faces.push(firstLoop + loop);
    }
    return joined;
  }

  get faceCount(): number {
    return this.faces.length - 1;
  }

  addPoint(x: number, y: number, z: number): number {
    return this.points.push(x, y, z) / 3 - 1;
  }

  /** Makes a loop of the corners pushed since the last one, or drops them if they are too few. */
  endLoop(): void {
    const start = this.loops[this.loops.length - 1];
    if (this.corners.length - start >= 3) this.loops.push(this.corners.length);
    else this.corners.length = start;
  }

  /** Makes a face of the loops ended since the last one. */
  endFace(): void {
    if (this.loops.length - 1 > this.faces[this.faces.length - 1]) this.faces.push(this.loops.length - 1);
  }

  reverseLoop(loop: number): void {
    const { corners } = this;
    for (let low = this.loops[loop], high = this.loops[loop + 1] - 1; low < high; low++, high--) {
      const corner = corners[low];
      corners[low] = corners[high];
      corners[high] = corner;
    }
  }

  turnInsideOut(): void {
    for (let loop = 0; loop < this.loops.length - 1; loop++) this.reverseLoop(loop);
  }

  /** The faces whose sense is not 0, on the same points. Those of sense −1 are turned over. */
  withSenses(senses: number[]): Polyhedron {
    if (senses.every((sense) => sense > 0)) return this;
    const { corners, loops, faces } = this;
    const turned = new Polyhedron(this.points, corners.slice(), loops, faces);
    senses.forEach((sense, face) => {
      for (let loop = faces[face]; sense < 0 && loop < faces[face + 1]; loop++) turned.reverseLoop(loop);
    });
    if (!senses.includes(0)) return turned;
    const kept = new Polyhedron(this.points);
    senses.forEach((sense, face) => {
      for (let loop = faces[face]; sense !== 0 && loop < faces[face + 1]; loop++) {
        for (let corner = loops[loop]; corner < loops[loop + 1]; corner++) kept.corners.push(turned.corners[corner]);
        kept.endLoop();
      }
      kept.endFace();
    });
    return kept;
  }

  /** Copies a face of another polyhedron, with points of its own. */
  addFaceOf(source: Polyhedron, face: number, reversed = false): void {
    for (let loop = source.faces[face]; loop < source.faces[face + 1]; loop++) {
      for (let corner = source.loops[loop]; corner < source.loops[loop + 1]; corner++) {
        const at = source.corners[corner] * 3;
        this.corners.push(this.addPoint(source.points[at], source.points[at + 1], source.points[at + 2]));
      }
      this.endLoop();
      if (reversed) this.reverseLoop(this.loops.length - 2);
    }
    this.endFace();
  }

  /** A moved copy. */
  transformed(matrix: Matrix): Polyhedron {
    return new Polyhedron(this.points.slice(), this.corners.slice(), this.loops, this.faces).transform(matrix);
  }

  /** Moves it. Its faces still look outward if the matrix mirrors. */
  transform(m: Matrix): this {
    const { points } = this;
    for (let at = 0; at < points.length; at += 3) {
      const x = points[at];
      const y = points[at + 1];
      const z = points[at + 2];
      points[at] = m[0] * x + m[4] * y + m[8] * z + m[12];
      points[at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
      points[at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
    }
    if (determinant(m) < 0) this.turnInsideOut();
    return this;
  }
}
