import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import { requiredNumber, requiredRef, unsupported, withoutCycle } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { buildWire, mergeWires } from '../lines/wires';
import { pointOf } from '../placement/axes';
import { Polyhedron } from '../polyhedra/polyhedron';
import { isOpenProfile } from '../profiles/profile-outline';
import { buildBodies } from '../solids/build-bodies';
import { itemColor } from '../styles/colors';
import { mappedBodies } from '../textures/textured-bodies';
import { constructed, type Body } from './body';
import { boxBody, extrusion } from './extrusion';
import { readFaceSet } from './face-set';
import { facetedBodies } from './faceted';
import { hollowBodies } from './voids';

export interface ItemContent {
  bodies: Body[];
  /** Lines and points. */
  wires: ItemMesh[];
  /** Nothing is left after its cuts, which is no fault of the item. */
  isCutAway?: boolean;
  /** In the file's unit: how far apart cuts may have left corners that are one. */
  slack?: number;
  /** The file declares it to be one solid, which must enclose some volume, and no part of it twice. */
  isSolid?: boolean;
}

/** Takes the reason why part of an item is left out. */
export type FaultListener = (reason: string) => void;

const SHELL_ATTRIBUTES: Record<string, string[] | undefined> = {
  IfcFacetedBrep: ['Outer'],
  IfcFaceBasedSurfaceModel: ['FbsmFaces'],
  IfcShellBasedSurfaceModel: ['SbsmBoundary'],
};

const MEMBER_ATTRIBUTES: Record<string, string> = {
  IfcGeometricSet: 'Elements',
  IfcDraughtingCallout: 'Contents',
  IfcAnnotationSurface: 'Item',
  IfcStyledItem: 'Item',
};

/** Any item but a mapped one or a Boolean result. Gives `undefined` for what only the kernel can mesh. */
export function readItem(item: Entity, onFault: FaultListener): ItemContent | undefined {
  const members = membersOf(item);
  if (members) return withoutCycle(item, () => readMembers(members, onFault));
  const bodies = mappedBodies(item) ?? readBodies(item, onFault) ?? buildBodies(item, onFault);
  if (bodies) return { bodies, wires: [], isSolid: item.is('IfcSolidModel') || item.boolean('Closed') };
  const wire = buildWire(item);
  return wire && { bodies: [], wires: [wire] };
}

/** The items of a geometric set, or of an IFC2X3 annotation. */
function membersOf(item: Entity): Entity[] | undefined {
  const className = item.definition?.lineage.find((name) => name in MEMBER_ATTRIBUTES);
  return className ? item.refs(MEMBER_ATTRIBUTES[className]) : undefined;
}

function readMembers(members: Entity[], onFault: FaultListener): ItemContent {
  const contents = members.flatMap((member) => {
    try {
      const content = readItem(member, onFault);
      if (!content) throw unsupported(member);
      for (const body of content.bodies) body.color ??= itemColor(member);
      for (const wire of content.wires) wire.color ??= itemColor(member, 'lines');
      return [content];
    } catch (error) {
      if (!(error instanceof LintelError)) throw error;
      onFault(error.message);
      return [];
    }
  });
  return {
    bodies: contents.flatMap(({ bodies }) => bodies),
    wires: mergeWires(contents.flatMap(({ wires }) => wires)),
  };
}

function readBodies(item: Entity, onFault: FaultListener): Body[] | undefined {
  if (item.className === 'IfcExtrudedAreaSolid') {
    return isOpenProfile(requiredRef(item, 'SweptArea')) ? undefined : [constructed(item, extrusion(item), true)];
  }
  if (item.className.endsWith('BrepWithVoids')) {
    return hollowBodies(item, (shell) => readBodies(shell, onFault) ?? buildBodies(shell, onFault) ?? []);
  }
  const onMissing = (id: number): void => onFault(`${item.className} #${item.id} needs #${id}, which is missing.`);
  const shellIds = SHELL_ATTRIBUTES[item.className]?.flatMap((attribute) => [...new Set(item.refIds(attribute))]);
  if (shellIds) {
    for (const id of shellIds) if (!item.file.entity(id)) onMissing(id);
    return facetedBodies(item.file.entities(shellIds), onMissing);
  }
  if (item.is('IfcConnectedFaceSet')) return facetedBodies([item], onMissing);
  if (item.is('IfcTessellatedFaceSet')) return [{ polyhedron: readFaceSet(item) }];
  return item.className === 'IfcBoundingBox' ? [constructed(item, boundingBox(item))] : undefined;
}

function boundingBox(item: Entity): Polyhedron {
  const [x, y, z] = pointOf(item.ref('Corner'));
  const [width, depth, height] = ['XDim', 'YDim', 'ZDim'].map((attribute) => requiredNumber(item, attribute));
  return boxBody([x, y, z, x + width, y + depth, z + height]);
}
