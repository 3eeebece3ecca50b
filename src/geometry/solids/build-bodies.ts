import type { Entity } from '../../step/entity';
import type { ItemMesh } from '../item-mesh';
import { constructed, type Body } from '../items/body';
import type { FaultListener } from '../items/read-item';
import { Polyhedron } from '../polyhedra/polyhedron';
import { faceBodies } from '../surfaces/faces';
import { surfacePolyhedron } from '../surfaces/surface-items';
import { buildDirectrixSweep } from './directrix-sweep';
import { buildPrimitive } from './primitives';
import { buildRevolution } from './revolution';
import { buildSectioned, buildSectionedSpine } from './sectioned';
import { buildSweptDisk } from './swept-disk';
import { buildExtrusion } from './swept-solids';

type Builder = (item: Entity, onFault: FaultListener) => Body[];

const meshed =
  (build: (item: Entity) => ItemMesh): Builder =>
  (item) => {
    const { positions, indices } = build(item);
    return [constructed(item, Polyhedron.ofTriangles(positions, indices))];
  };

const shells =
  (...attributes: string[]): Builder =>
  (item, onFault) =>
    shellBodies(
      attributes.flatMap((attribute) => item.refs(attribute)),
      onFault,
    );

function shellBodies(all: Entity[], onFault: FaultListener): Body[] {
  return faceBodies(
    all.flatMap((shell) => shell.refs('CfsFaces').map((face) => ({ face, shell }))),
    onFault,
  );
}

/** The nearest class counts. */
const BUILDERS: Record<string, Builder> = {
  IfcExtrudedAreaSolid: meshed(buildExtrusion),
  IfcSurfaceOfLinearExtrusion: meshed(buildExtrusion),
  IfcRevolvedAreaSolid: meshed(buildRevolution),
  IfcSweptAreaSolid: meshed(buildDirectrixSweep),
  IfcSweptDiskSolid: meshed(buildSweptDisk),
  IfcSectionedSolid: meshed(buildSectioned),
  IfcSectionedSurface: meshed(buildSectioned),
  IfcSectionedSpine: meshed(buildSectionedSpine),
  IfcCsgPrimitive3D: meshed(buildPrimitive),
  IfcManifoldSolidBrep: shells('Outer'),
  IfcShellBasedSurfaceModel: shells('SbsmBoundary'),
  IfcFaceBasedSurfaceModel: shells('FbsmFaces'),
  IfcConnectedFaceSet: (shell, onFault) => shellBodies([shell], onFault),
  IfcFace: (face, onFault) => faceBodies([{ face }], onFault),
  IfcSurface: (surface) => [{ polyhedron: surfacePolyhedron(surface) }],
  IfcAnnotationFillArea: (area) => [{ polyhedron: surfacePolyhedron(area) }],
};

/** Sweeps, primitives, surfaces and B-reps with curved faces. Gives `undefined` for any other class. */
export function buildBodies(item: Entity, onFault: FaultListener): Body[] | undefined {
  const className = item.definition?.lineage.find((name) => name in BUILDERS);
  return className ? BUILDERS[className](item, onFault) : undefined;
}
