import { boundsHold, boundsMeet, diagonalOf } from './bounds';
import { findDoubles, type Double } from './doubled-faces';
import { faceAreas } from './face-areas';
import { FaceProbe, someFaces, type FaceMesh } from './face-probe';
import { joinPatches, type OpenPatch } from './join-patches';
import { momentsOfPatch, turnPatch, type FacePatch, type Patchwork } from './patches';
import type { Polyhedron } from './polyhedron';
import { doubledShells, meetingOf } from './separate-shells';
import { PROBE_SHARE } from '../tolerances';

/** Only the largest shells are searched for one that holds a cavity. */
const MAX_ENCLOSERS = 32;
const SPOTS_PER_CAVITY = 8;

export interface Orientation {
  /** For each face: 1 to keep it, −1 to turn it over, and 0 to drop it as a copy. */
  senses: number[];
  /** It may be several solids that touch or overlap. */
  isCompound: boolean;
  /** It is closed, and the boxes of two of its shells overlap. */
  mayOverlap: boolean;
  /** The faces that are part of no closed shell. */
  openFaces: number[];
}

/**
 * Works out which side of each face is outside, which exporters often leave to chance. Neighbours must agree, and a
 * closed shell looks outward unless it is a cavity. Faces that close in no way keep the sense that most of them have.
 */
export function orient(
  polyhedron: Polyhedron,
  welded: number[],
  areas = faceAreas(polyhedron),
  meeting = meetingOf(polyhedron, welded, areas),
): Orientation {
  const { adjacency, patches, separate } = meeting;
  const mayHaveDoubles = adjacency.isCrowded || patches.some(({ faces, hasRim }) => faces.length === 2 && !hasRim);
  const doubles = doubledShells(separate, polyhedron, welded).concat(
    mayHaveDoubles ? findDoubles(polyhedron, adjacency, areas) : [],
  );
  const without = doubles.length > 0 ? orientWithout(doubles, polyhedron, welded) : undefined;
  const isAllDoubled = doubles.flatMap(({ kept, dropped }) => [...kept, ...dropped]).length === polyhedron.faceCount;
  if (without && (isAllDoubled || without.openFaces.length === 0)) return without;
  // Faces that only looked like copies leave a gap.
  const withAll = orientPatches(polyhedron, meeting, areas, adjacency.isCrowded);
  return without && withAll.openFaces.length > 0 ? without : withAll;
}

function orientPatches(
  polyhedron: Polyhedron,
  { patches, senses }: Patchwork,
  areas: number[],
  isCrowded: boolean,
): Orientation {
  if (patches.length === 1 && !patches[0].hasRim) {
    if (patches[0].volume < 0) turnPatch(patches[0], senses);
    return { senses, isCompound: false, mayOverlap: false, openFaces: [] };
  }
  let madeProbe: FaceProbe | undefined;
  const probe = (): FaceProbe => (madeProbe ??= new FaceProbe(polyhedron, areas, senses));
  const shells: FacePatch[] = [];
  const open: OpenPatch[] = [];
  for (const patch of patches) {
    const moments = patch.hasRim ? momentsOfPatch(patch, polyhedron, senses) : undefined;
    if (!moments || moments.isClosed) shells.push(patch);
    else open.push({ faces: patch.faces, bounds: patch.bounds, moments });
  }
  const joined = open.length > 0 ? joinPatches(polyhedron, open, senses, probe) : undefined;
  if (joined) shells.push(joined);
  turnShells(shells, senses, probe);
  const openFaces = joined ? [] : open.flatMap(({ faces }) => faces);
  const isCompound = isCrowded || anyMeet(shells, 1);
  const mayOverlap = isCompound && openFaces.length === 0 && anyMeet(shells, -1);
  return { senses, isCompound, mayOverlap, openFaces };
}

function orientWithout(doubles: Double[], polyhedron: Polyhedron, welded: number[]): Orientation {
  const senses = new Array<number>(polyhedron.faceCount).fill(1);
  for (const { dropped } of doubles) for (const face of dropped) senses[face] = 0;
  const rest = orient(polyhedron.withSenses(senses), welded);
  const restFaces = [...senses.keys()].filter((face) => senses[face] !== 0);
  restFaces.forEach((face, at) => (senses[face] = rest.senses[at]));
  const openFaces = new Set(rest.openFaces.map((at) => restFaces[at]));
  const set = (faces: number[], sense: number): void => faces.forEach((face) => (senses[face] = sense));
  for (const { kept, dropped } of doubles.filter(({ isBack }) => isBack)) {
    if (openFaces.has(kept[0]) && senses[kept[0]] !== 0) {
      // A sheet keeps both sides, which cancel, so that solids beside it still have a volume.
      set([...kept, ...dropped], 1);
    } else if (kept.every((face) => senses[face] < 0)) {
      // The side that looks outward has the colour that is meant to be seen.
      set(kept, 0);
      set(dropped, 1);
    }
  }
  return { ...rest, senses, openFaces: [...openFaces] };
}

/**
 * A shell is a cavity if it is wound against a larger one and lies wholly in material. All others look outward. Where
 * both have faces wound either way, their winding says nothing.
 */
function turnShells(shells: FacePatch[], senses: number[], probe: () => FaceProbe): void {
  shells.sort((a, b) => Math.abs(b.volume) - Math.abs(a.volume));
  const enclosers: { shell: FacePatch; writtenSign: number; isMixed: boolean; mesh?: FaceMesh }[] = [];
  for (const shell of shells) {
    const writtenSign = Math.sign(shell.volume);
    const isMixed = shells.length > 1 && shell.faces.some((face) => senses[face] < 0);
    if (writtenSign < 0) turnPatch(shell, senses);
    const around = enclosers.filter((outer) => boundsHold(outer.shell.bounds, shell.bounds, 0));
    const isInMaterial = (face: number): boolean => {
      const spot = probe().spotOn(face);
      if (!spot) return true;
      let winding = 0;
      for (const outer of around)
        winding += probe().windingBehind(spot, (outer.mesh ??= probe().meshOf(outer.shell.faces)));
      return winding > 0.5;
    };
    const isAgainst = around.some(
      (outer) => outer.shell.volume > 0 && outer.writtenSign === -writtenSign && !(isMixed && outer.isMixed),
    );
    if (isAgainst && someFaces(shell.faces, SPOTS_PER_CAVITY).every(isInMaterial)) turnPatch(shell, senses);
    if (enclosers.length < MAX_ENCLOSERS) enclosers.push({ shell, writtenSign, isMixed });
  }
}

/** Whether the boxes of two solids touch, or with `sense` −1 reach into each other. */
function anyMeet(shells: FacePatch[], sense: number): boolean {
  if (shells.length < 2) return false;
  const solids = shells.filter(({ volume }) => volume > 0);
  if (solids.length > MAX_ENCLOSERS) return true;
  const gap = sense * diagonalOf(shells[0].bounds) * PROBE_SHARE;
  return solids.some((shell, at) => solids.slice(0, at).some((other) => boundsMeet(shell.bounds, other.bounds, gap)));
}
