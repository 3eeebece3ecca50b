import { IfcAPI, type FlatMesh, type PlacedGeometry } from 'web-ifc';
import type { StepFile } from '../../step/step-file';
import { fromAxes, multiply } from '../../base/matrix';
import { ORIGIN, X_AXIS, Z_AXIS } from '../../base/vector';
import { Polyhedron } from '../polyhedra/polyhedron';
import type { MeshJob } from '../slices/job';
import { writeKernelModel } from './kernel-model';

const LOG_NOTHING = 6;
const TRIANGLES = 0;
/** A position and a normal. */
const VERTEX_FLOATS = 6;
const Y_UP_TO_Z_UP = fromAxes(X_AXIS, Z_AXIS, [0, -1, 0], ORIGIN);
/** web-ifc takes a whole tape for each model, 64 MB unless told otherwise. */
const SETTINGS = { TAPE_SIZE: 2 ** 22, CIRCLE_SEGMENTS: 24 };

let started: Promise<IfcAPI> | undefined;

async function start(url?: string): Promise<IfcAPI> {
  const api = new IfcAPI();
  const isSingleThreaded = true;
  await api.Init(url ? () => url : undefined, isSingleThreaded);
  api.SetLogLevel(LOG_NOTHING);
  return api;
}

/** Meshes a job with web-ifc, in the file's length unit. In a browser, `url` is the address of its binary. */
export async function meshWithKernel(file: StepFile, job: MeshJob, url?: string): Promise<Polyhedron[]> {
  const { bytes, product } = writeKernelModel(file, job);
  try {
    const api = await (started ??= start(url));
    const model = api.OpenModel(bytes, SETTINGS);
    const polyhedra: Polyhedron[] = [];
    const toMetres = false;
    api.StreamMeshes(model, [product], (mesh) => polyhedra.push(...readMeshes(api, model, mesh)), toMetres);
    api.CloseModel(model);
    return polyhedra;
  } catch (error) {
    // After a trap or a failed allocation its heap cannot be trusted.
    started = undefined;
    throw error;
  }
}

/** The triangles of one of web-ifc's elements, with Z up. */
export function readMeshes(api: IfcAPI, model: number, { geometries }: FlatMesh): Polyhedron[] {
  return Array.from({ length: geometries.size() }, (_, at) => geometries.get(at))
    .filter(({ geomType }) => geomType === TRIANGLES)
    .map((placed) => readGeometry(api, model, placed))
    .filter(({ faceCount }) => faceCount > 0);
}

function readGeometry(api: IfcAPI, model: number, placed: PlacedGeometry): Polyhedron {
  const geometry = api.GetGeometry(model, placed.geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  geometry.delete();
  const points: number[] = [];
  for (let at = 0; at < vertices.length; at += VERTEX_FLOATS)
    points.push(vertices[at], vertices[at + 1], vertices[at + 2]);
  const matrix = multiply(Y_UP_TO_Z_UP, placed.flatTransformation);
  return Polyhedron.ofTriangles(points, Array.from(indices)).transformed(matrix);
}
