import {
  Document,
  Logger,
  Primitive,
  WebIO,
  type Accessor,
  type mat4,
  type Mesh,
  type Node,
} from '@gltf-transform/core';
import type { Rgba } from '../../geometry/mesh-batch';
import { column, IDENTITY, invertAffine, multiply, translation, type Matrix } from '../../base/matrix';
import type { Vec3 } from '../../base/vector';
import { guidOf } from '../../model/elements';
import { LintelError, type Warning } from '../../base/errors';
import { elementMeshes, type Batches, type ElementMeshes } from '../../geometry/element-meshes';
import type { Pace } from '../../base/progress';
import type { ModelElements } from '../../query/source';
import { Materials } from './materials';
import { frameOf, placedVertices, type Vertices } from './vertices';

export interface GlbSource extends ModelElements {
  /** Meshes of elements that are not among `ids` are passed over. */
  batches: Batches;
  /** From the model's world frame to the shared one. */
  matrix?: Matrix;
  /** In place of the elements' own colours and textures. */
  colors?: ReadonlyMap<number, Rgba>;
  /** Leaves out lines and points. */
  withoutLines?: boolean;
}

export interface Glb {
  bytes: Uint8Array<ArrayBuffer>;
  elements: number;
  warnings: Warning[];
}

const MODES = { triangles: Primitive.Mode.TRIANGLES, lines: Primitive.Mode.LINES, points: Primitive.Mode.POINTS };
/** A quarter turn about X, which takes Z up to Y up. */
const TO_Y_UP: Matrix = [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1];
/** In metres. A far model is held relative to a point that is a multiple of this. */
const ORIGIN_STEP = 1000;

/** Adds the elements of one model to a document: a node for each, with a mesh that equal elements share. */
class ModelWriter {
  readonly node: Node;
  private readonly meshes = new Map<string, Mesh>();
  private readonly materials: Materials;

  constructor(
    private readonly document: Document,
    private readonly source: GlbSource,
    warnings: Warning[],
  ) {
    this.node = document.createNode(source.name ?? 'Model');
    this.materials = new Materials(document, source.file, warnings);
  }

  /** `toOrigin` leads from the shared frame to that of the root node. */
  add({ id, parts }: ElementMeshes, toOrigin: Matrix): void {
    const toRoot = multiply(toOrigin, this.source.matrix ?? IDENTITY);
    const matrices = parts.map(({ part }) => multiply(toRoot, [...part.matrix]));
    const frame = frameOf(matrices[0]);
    const toFrame = invertAffine(frame);
    const color = this.source.colors?.get(id);
    const pieces = parts.map(({ part, shape }, at) => ({
      shape,
      matrix: multiply(toFrame, matrices[at]),
      material: this.materials.of(color ?? part.color, color || !shape.uvs ? undefined : part.texture),
    }));
    const key = pieces
      .map(({ shape, matrix, material }) => [
        shape.key,
        material.getName(),
        matrix.map((value) => Math.round(value * 1e6)),
      ])
      .join();
    if (!this.meshes.has(key)) {
      const mesh = this.document.createMesh();
      for (const { shape, matrix, material } of pieces)
        mesh.addPrimitive(
          this.primitiveOf(placedVertices(shape, matrix)).setMode(MODES[shape.kind]).setMaterial(material),
        );
      this.meshes.set(key, mesh);
    }
    const element = this.source.file.entity(id)!;
    const node = this.document.createNode(element.text('Name') || `${element.className} #${id}`);
    node.setMatrix(frame as mat4).setMesh(this.meshes.get(key)!);
    this.node.addChild(node.setExtras({ GlobalId: guidOf(element), class: element.className }));
  }

  private primitiveOf({ positions, indices, normals, uvs }: Vertices): Primitive {
    const accessor = (type: 'SCALAR' | 'VEC2' | 'VEC3', array: Vertices['positions' | 'indices']): Accessor =>
      this.document.createAccessor('', this.document.getRoot().listBuffers()[0]).setType(type).setArray(array);
    const primitive = this.document.createPrimitive().setIndices(accessor('SCALAR', indices));
    primitive.setAttribute('POSITION', accessor('VEC3', positions));
    if (normals) primitive.setAttribute('NORMAL', accessor('VEC3', normals));
    if (uvs) primitive.setAttribute('TEXCOORD_0', accessor('VEC2', uvs));
    return primitive;
  }
}

function originNear({ parts }: ElementMeshes, matrix: Matrix = IDENTITY): Vec3 {
  const place = column(multiply(matrix, [...parts[0].part.matrix]), 3);
  return place.map((value) => Math.round(value / ORIGIN_STEP) * ORIGIN_STEP) as Vec3;
}

/**
 * Binary glTF in metres with Y up. Only the root node holds large coordinates, so vertices stay precise far from the
 * origin, and clearing that node's translation brings the model home.
 */
export async function writeGlb(sources: readonly GlbSource[], pace?: Pace): Promise<Glb> {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.ERROR));
  document.createBuffer();
  const root = document.createNode('Origin');
  const warnings: Warning[] = [];
  const total = sources.reduce((sum, { ids }) => sum + ids.length, 0);
  let origin: Vec3 | undefined;
  let elements = 0;
  for (const source of sources) {
    const wanted = new Set(source.ids);
    const meshWarnings: Warning[] = [];
    const writer = new ModelWriter(document, source, warnings);
    root.addChild(writer.node);
    for await (const { id, parts } of elementMeshes(source.batches, meshWarnings)) {
      await pace?.pause();
      const element = {
        id,
        parts: parts.filter(
          ({ shape }) => shape.indices.length > 0 && (shape.kind === 'triangles' || !source.withoutLines),
        ),
      };
      if (!wanted.has(id) || element.parts.length === 0) continue;
      origin ??= originNear(element, source.matrix);
      writer.add(element, translation(origin.map((value) => -value) as Vec3));
      elements++;
      pace?.report?.(elements, total);
    }
    for (const warning of meshWarnings) if (warning.id === undefined || wanted.has(warning.id)) warnings.push(warning);
  }
  if (!origin)
    throw new LintelError(
      'nothing-to-export',
      'None of these elements has a shape, so there is nothing to put in a GLB.',
    );
  root.setMatrix(multiply(TO_Y_UP, translation(origin)) as mat4);
  document.getRoot().setDefaultScene(document.createScene().addChild(root));
  return { bytes: await new WebIO().writeBinary(document), elements, warnings };
}
