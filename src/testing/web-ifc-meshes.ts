import { IfcAPI } from 'web-ifc';
import { readMeshes } from '../geometry/kernel/kernel';
import type { GeometrySummary, MeshBatch } from '../geometry/mesh-batch';
import { translation } from '../base/matrix';
import { boundsOf, centreOf } from '../geometry/polyhedra/bounds';
import { summarize } from '../geometry/summaries';
import { elementIds } from '../model/elements';
import type { StepFile } from '../step/step-file';

let started: Promise<IfcAPI> | undefined;

async function start(): Promise<IfcAPI> {
  const api = new IfcAPI();
  await api.Init();
  api.SetLogLevel(6);
  return api;
}

/** What web-ifc alone makes of the whole file: the reference that our own meshing is compared with. */
export async function webIfcSummaries(file: StepFile): Promise<Map<number, GeometrySummary>> {
  const api = await (started ??= start());
  const model = api.OpenModel(file.bytes, { CIRCLE_SEGMENTS: 32, TAPE_SIZE: 2 ** 22 });
  const batch: MeshBatch = { shapes: [], parts: [], warnings: [], done: 0, total: 0 };
  api.StreamMeshes(model, [...elementIds(file)], (mesh) => {
    for (const { points, corners } of readMeshes(api, model, mesh)) {
      const centre = centreOf(boundsOf(points));
      const key = batch.shapes.length;
      const positions = Float32Array.from(points, (value, at) => value - centre[at % 3]);
      batch.shapes.push({ key, kind: 'triangles', positions, indices: Uint32Array.from(corners) });
      batch.parts.push({
        element: mesh.expressID,
        shape: key,
        matrix: Float64Array.from(translation(centre)),
        color: [1, 1, 1, 1],
      });
    }
  });
  api.CloseModel(model);
  return (await summarize([batch])).summaries;
}
