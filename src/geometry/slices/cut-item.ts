import { IDENTITY } from '../../base/matrix';
import type { Entity } from '../../step/entity';
import { cutSolid, isClosedLeaf } from '../booleans/cut-solid';
import type { BooleanSurface } from '../booleans/evaluate';
import type { FilePrecision } from '../booleans/file-precision';
import { flushTolerances, leastFlush } from '../booleans/flush-tolerance';
import { chainOf, readSolid, unlessFaulty } from '../booleans/read-solid';
import { combineSolids, isSheet, type BooleanSolid } from '../booleans/solid';
import { withSharedChords } from '../curves/shared-chords';
import type { Body } from '../items/body';
import { readItem, type FaultListener, type ItemContent } from '../items/read-item';
import { scalesOf } from '../placement/scales';
import { boundsMeet } from '../polyhedra/bounds';
import { Polyhedron } from '../polyhedra/polyhedron';
import { noteProgress } from '../progress';
import type { MeshJob } from './job';
import { sharedHost, type SharedHost } from './shared-host';
import { MOST_FLUSH_METRES } from '../tolerances';

/** An item with its openings, as one Boolean tree. */
export interface CutPlan {
  solid: BooleanSolid;
  shared?: SharedHost;
}

export function planCut(item: Entity, { cutters, siblings }: MeshJob, onFault: FaultListener): CutPlan {
  const { file } = item;
  return withSharedChords(file, () => {
    const alone = readSolid(item, IDENTITY, onFault);
    const shared =
      siblings && alone.operator === 'leaf' && !isClosedLeaf(alone) ? sharedHost(item, siblings) : undefined;
    const host = shared?.whole ?? alone;
    // A cutter that only touches a solid takes nothing from it, but a sheet has no depth for one to reach into.
    const metres = scalesOf(file).length;
    const reach = host.operator === 'leaf' && isSheet(host) ? MOST_FLUSH_METRES / metres : -leastFlush(host, metres);
    const openings = cutters.flatMap((cutter) => {
      noteProgress();
      return unlessFaulty(onFault, () => readSolid(file.entity(cutter.item)!, cutter.matrix, onFault, host.bounds));
    });
    const cutting = openings.filter(({ bounds }) => boundsMeet(bounds, host.bounds, reach));
    return { solid: combineSolids('difference', host, cutting), shared };
  });
}

/** Gives `undefined` if no result passes its checks. */
export function cutItem(
  item: Entity,
  { solid, shared }: CutPlan,
  precision: FilePrecision,
  onFault: FaultListener,
): ItemContent | undefined {
  if (solid.operator === 'leaf') return withSharedChords(item.file, () => readItem(chainOf(item).base, onFault));
  const result = cutSolid(solid, flushTolerances(solid, precision, scalesOf(item.file).length));
  if (!result) return undefined;
  const bodies = bodiesByColor(result.surface, solid.operands[0], shared);
  return { bodies, wires: [], isCutAway: bodies.length === 0, slack: result.tolerance };
}

function bodiesByColor(surface: BooleanSurface, host: BooleanSolid, shared?: SharedHost): Body[] {
  if (surface.faceCount === 0) return [];
  if (surface.sources.size === 0 && !shared) return [{ polyhedron: surface, isOriented: true }];
  const own = (host.operator === 'leaf' && host.sources?.filter((body) => !shared?.foreign.has(body))) || [];
  // Where a solid is coloured face by face all over, the faces that a cut exposes take its first colour.
  const exposed = own.every(({ color }) => color) ? own[0]?.color : undefined;
  const bodies = new Map<string, Body>();
  for (let face = 0; face < surface.faceCount; face++) {
    const source = surface.sources.get(face);
    if (source ? shared?.foreign.has(source) : shared && !shared.hasReveals) continue;
    const color = source?.color ?? exposed;
    if (!bodies.has(String(color)))
      bodies.set(String(color), { polyhedron: new Polyhedron(), color, isOriented: true });
    bodies.get(String(color))!.polyhedron.addFaceOf(surface, face);
  }
  return [...bodies.values()];
}
