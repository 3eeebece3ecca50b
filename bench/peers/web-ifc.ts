import { IfcAPI } from 'web-ifc';
import wasmUrl from 'web-ifc/web-ifc.wasm?url';

let prepared: Promise<IfcAPI> | undefined;

export function prepare(): Promise<IfcAPI> {
  const api = new IfcAPI();
  return (prepared ??= api.Init(() => wasmUrl, true).then(() => api));
}

/** Opens the model on one thread and reads out every mesh. Gives the number of indices. */
export async function open(bytes: ArrayBuffer): Promise<number> {
  const api = await prepare();
  const model = api.OpenModel(new Uint8Array(bytes));
  const read = new Set<number>();
  let indices = 0;
  api.StreamAllMeshes(model, ({ geometries }) => {
    for (let at = 0; at < geometries.size(); at++) {
      const id = geometries.get(at).geometryExpressID;
      if (read.has(id)) continue;
      read.add(id);
      const geometry = api.GetGeometry(model, id);
      api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      indices += api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize()).length;
      geometry.delete();
    }
  });
  return indices;
}
