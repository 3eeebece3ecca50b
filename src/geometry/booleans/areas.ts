import { areClearHoles } from './clear-holes';
import { clipAreas } from './clip-areas';
import { boxesMeet, boxOf, clipConvex, distanceBetween, isConvex, leftOf, type Box, type Ring } from './rings';

/**
 * Boolean operations on areas in a plane. Each returns `area` itself if it is unchanged. Most cuts in buildings are
 * of one convex outline by another, which is done here; the rest goes to Clipper.
 */

const MOST_CLIPS_ONE_BY_ONE = 24;

export function intersectAreas(area: Ring[], section: Ring[], tolerance: number): Ring[] {
  const clip = section.length > 0 ? ringsOver(boxOf(area), section, tolerance) : section;
  if (clip.length === 0) return [];
  if (clip.length === 1 && isConvex(clip[0])) {
    if (area.every((ring) => depthWithin(clip[0], ring) >= -tolerance)) return area;
    if (area.length === 1 && isConvex(area[0])) {
      const clipped = clip[0].reduce((ring, to, at, all) => clipConvex(ring, all.at(at - 1)!, to, tolerance), area[0]);
      return clipped.length >= 3 ? [clipped] : [];
    }
  }
  return clipAreas('intersection', area, clip, tolerance);
}

export function subtractAreas(area: Ring[], sections: Ring[][], tolerance: number): Ring[] {
  if (sections.length === 0 || area.length === 0) return area;
  const box = boxOf(area);
  const clips = sections.map((section) => ringsOver(box, section, tolerance)).filter((clip) => clip.length > 0);
  if (clips.length <= MOST_CLIPS_ONE_BY_ONE) return subtractEach(area, clips, tolerance);
  const isHole = areClearHoles(area, clips, tolerance);
  const hard = clips.filter((_, at) => !isHole[at]).flat();
  const holes = clips.filter((_, at) => isHole[at]).map(([ring]) => ring.toReversed());
  return (hard.length > 0 ? clipAreas('difference', area, hard, tolerance) : area).concat(holes);
}

/** A ring changes nothing outside its own box. */
function ringsOver(box: Box, rings: Ring[], tolerance: number): Ring[] {
  if (rings.length === 1) return boxesMeet(box, boxOf(rings), -tolerance) ? rings : [];
  return rings.filter((ring) => boxesMeet(box, boxOf([ring]), -tolerance));
}

function subtractEach(area: Ring[], clips: Ring[][], tolerance: number): Ring[] {
  const hard: Ring[] = [];
  for (const clip of clips) {
    if (area.length === 0) return area;
    const rest = clip.length === 1 && isConvex(clip[0]) ? subtractConvex(area, clip[0], tolerance) : undefined;
    if (rest) area = rest;
    else for (const ring of clip) hard.push(ring);
  }
  return hard.length > 0 && area.length > 0 ? clipAreas('difference', area, hard, tolerance) : area;
}

/** Gives `undefined` unless the clip covers the area, cuts it along one line, or makes a hole well inside it. */
function subtractConvex(area: Ring[], clip: Ring, tolerance: number): Ring[] | undefined {
  const [outer, ...holes] = area;
  if (!isConvex(outer)) return undefined;
  if (holes.length === 0) {
    let cut: Ring[] | undefined = [];
    for (let at = 0, from = clip[clip.length - 1]; at < clip.length; from = clip[at++]) {
      const beyond = clipConvex(outer, clip[at], from, tolerance);
      if (beyond === outer) return area;
      if (beyond.length >= 3) cut = cut?.length === 0 ? [beyond] : undefined;
    }
    if (cut) return cut;
  }
  const box = boxOf([clip]);
  const isClear =
    depthWithin(outer, clip) > tolerance && !holes.some((hole) => boxesMeet(box, boxOf([hole]), tolerance));
  return isClear ? [...area, clip.toReversed()] : undefined;
}

/** How far inside a convex outline the ring's least sheltered point is; below zero if it is outside. */
function depthWithin(convex: Ring, ring: Ring): number {
  let depth = Infinity;
  for (let at = 0, from = convex[convex.length - 1]; at < convex.length; from = convex[at++]) {
    const length = distanceBetween(from, convex[at]);
    if (length > 0) for (const point of ring) depth = Math.min(depth, leftOf(from, convex[at], point) / length);
  }
  return depth;
}
