import { saveModel, imageFiles } from '../../author/save/save-model';
import { joinBytes } from '../../base/bytes';
import type { Warning } from '../../base/errors';
import type { Pace } from '../../base/progress';
import { assembleZip, compressFile, entryLength, type CompressedFile } from '../../base/zip/write-zip';
import { whereaboutsOf } from '../../geometry/federation';
import type { MeshBatch } from '../../geometry/mesh-batch';
import { buildOutline } from '../../model/outline';
import { formatOf } from '../../step/containers/sniff-format';
import { originalBytes } from '../../step/original-bytes';
import type { StepFile } from '../../step/step-file';
import { encodeChunk, reachOf } from './encode-chunk';
import { chunkPath, MANIFEST_PATH, TREE_PATH, writeManifest, type Manifest } from './manifest';
import { ChunkPlanner } from './plan-chunks';
import { encodeTree, rowLabels } from './tree';

async function compressChunks(chunks: MeshBatch[], pace?: Pace): Promise<CompressedFile[]> {
  const reaches: number[] = [];
  for (const { parts } of chunks)
    for (const { shape, matrix } of parts) reaches[shape] = Math.max(reaches[shape] ?? 0, reachOf(matrix));
  const files: CompressedFile[] = [];
  for (const [position, chunk] of chunks.entries()) {
    pace?.report?.(position, chunks.length, 'Packing shapes');
    await pace?.pause();
    const bytes = joinBytes(await encodeChunk(chunk, ({ key }) => reaches[key]));
    files.push(await compressFile({ path: chunkPath(position), bytes }));
  }
  return files;
}

/** A model with no edits goes in as it came, even as ifcXML or UTF-16. */
async function modelFile(file: StepFile, name: string): Promise<{ path: string; bytes: Uint8Array }> {
  if (file.edits.size > 0) return { path: `${name}.ifc`, bytes: await saveModel(file) };
  const bytes = originalBytes(file);
  return { path: `${name}.${formatOf(bytes) === 'ifcxml' ? 'ifcxml' : 'ifc'}`, bytes };
}

/** An ifcZIP of the model, with its tree and its meshes in front. `name` is the IFC's, without its ending. */
export async function writePack(
  file: StepFile,
  name: string,
  meshes: AsyncIterable<MeshBatch>,
  pace?: Pace,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; warnings: Warning[] }> {
  // Both before the first pause, in which the model may be edited.
  const outline = buildOutline(file);
  const treeBytes = joinBytes(encodeTree(outline, rowLabels(file, outline)));
  const source = await modelFile(file, name);

  const planner = new ChunkPlanner(file);
  for await (const batch of meshes) planner.add(batch);
  const chunks = await compressChunks(planner.plan(), pace);
  const tree = await compressFile({ path: TREE_PATH, bytes: treeBytes });
  const ifc = await compressFile(source, (done) => {
    pace?.report?.(done, source.bytes.length, 'Compressing');
    return pace?.pause();
  });
  const images = await Promise.all(imageFiles(file).map((image) => compressFile(image)));

  const { path, size, crc } = ifc;
  const schema = file.header.schema || file.schema.name;
  const model = { path, size, crc, length: entryLength(ifc), schema, whereabouts: whereaboutsOf(file) };
  const box = planner.bounds;
  const bounds: Manifest['bounds'] = box && { min: [box[0], box[1], box[2]], max: [box[3], box[4], box[5]] };
  const text = writeManifest({ model, encoding: file.encoding, bounds }, { tree, chunks });
  const manifest = await compressFile({ path: MANIFEST_PATH, bytes: text, store: true });
  return { bytes: assembleZip([manifest, tree, ...chunks, ifc, ...images]), warnings: planner.warnings };
}
