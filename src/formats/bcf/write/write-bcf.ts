import type { Warning } from '../../../base/errors';
import type { Pace } from '../../../base/progress';
import { assembleZip, compressFile, type CompressedFile } from '../../../base/zip/write-zip';
import { hasView, type Bcf, type BcfVersion, type Topic } from '../bcf';
import { joinPath } from '../paths';
import { snapshotHeader } from '../snapshots';
import { Adjustments } from './adjustments';
import { TopicConformer } from './conform';
import { writeMarkup, type ViewpointFiles } from './write-markup';
import { writeRootFiles } from './write-project';
import { writeVisualization } from './write-visualization';

const ALREADY_PACKED = /\.(png|jpe?g|zip)$/i;

/** The files of the archive that is being written. */
class Output {
  readonly files = new Map<string, { path: string; content: string | Blob }>();

  /** Gives the path that it got: where the wanted one is taken, that with a number. */
  add(wanted: string, content: string | Blob): string {
    let path = wanted;
    for (let copy = 2; ; copy++) {
      const other = this.files.get(path.toLowerCase());
      if (!other || (other.content === content && content instanceof Blob)) break;
      path = wanted.replace(/(\.\w+)?$/, `-${copy}$1`);
    }
    this.files.set(path.toLowerCase(), { path, content });
    return path;
  }

  async zip(pace?: Pace): Promise<Uint8Array<ArrayBuffer>> {
    const compressed: CompressedFile[] = [];
    for (const { path, content } of this.files.values()) {
      pace?.report?.(compressed.length, this.files.size);
      await pace?.pause();
      const bytes =
        content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : new TextEncoder().encode(content);
      compressed.push(await compressFile({ path, bytes, store: ALREADY_PACKED.test(path) }));
    }
    return assembleZip(compressed);
  }
}

/** Programs that know only one viewpoint look for viewpoint.bcfv and snapshot.png. */
async function addViewpoints(topic: Topic, version: BcfVersion, output: Output): Promise<ViewpointFiles[]> {
  const add = (name: string, content: string | Blob): string =>
    output.add(`${topic.guid}/${name}`, content).slice(topic.guid.length + 1);
  const added: ViewpointFiles[] = [];
  for (const viewpoint of topic.viewpoints) {
    const suffix = added.length === 0 ? '' : `-${viewpoint.guid}`;
    const ending = (await snapshotHeader(viewpoint.snapshot))?.mediaType === 'image/jpeg' ? 'jpg' : 'png';
    const needsFile = version === '2.1' || hasView(viewpoint);
    added.push({
      viewpoint,
      visualization: needsFile ? add(`viewpoint${suffix}.bcfv`, writeVisualization(viewpoint, version)) : undefined,
      snapshot: viewpoint.snapshot && add(`snapshot${suffix}.${ending}`, viewpoint.snapshot),
    });
  }
  return added;
}

function addDocuments({ documents }: Bcf, version: BcfVersion, output: Output): Map<string, string> {
  return new Map(
    documents.map(({ guid, name, path, content }) => {
      const before3 = path ?? `documents/${guid}/${joinPath(name) || guid}`;
      return [guid, output.add(version === '3.0' ? `documents/${guid}` : before3, content)];
    }),
  );
}

function noteWhatV2Lacks(bcf: Bcf, adjustments: Adjustments): void {
  const documents = new Set(bcf.documents.map(({ guid }) => guid));
  if (bcf.documents.some(({ description }) => description)) adjustments.note('documentDescription');
  for (const { guid, viewpoints, documents: references } of bcf.topics) {
    // Topics that were made here know their ratio too, but no file ever promised it.
    if (bcf.version === '3.0' && viewpoints.some(({ camera }) => camera?.aspectRatio)) {
      adjustments.note('statedAspectRatio', guid);
    }
    if (references.some(({ document }) => document && !documents.has(document)))
      adjustments.note('missingDocument', guid);
  }
}

/** An archive that is valid in the version. The warnings say what had to be supplied or left out for that. */
export async function writeBcf(
  source: Bcf,
  version: BcfVersion,
  pace?: Pace,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; warnings: Warning[] }> {
  const adjustments = new Adjustments(version);
  const topics: Topic[] = [];
  for (const topic of source.topics) topics.push(await new TopicConformer(topic, version, adjustments).conformed());
  const bcf = { ...source, topics };
  if (version === '2.1') noteWhatV2Lacks(bcf, adjustments);
  else if (bcf.extensionsUrl) adjustments.note('extensionsUrl');

  const output = new Output();
  for (const [name, text] of writeRootFiles(bcf, version)) output.add(name, text);
  const documentPaths = addDocuments(bcf, version, output);
  for (const topic of topics) {
    await pace?.pause();
    const viewpoints = await addViewpoints(topic, version, output);
    output.add(`${topic.guid}/markup.bcf`, writeMarkup(topic, { version, viewpoints, documentPaths }));
    for (const { path, content } of topic.files) output.add(joinPath(topic.guid, path), content);
  }
  for (const { path, content } of bcf.files) output.add(joinPath(path), content);
  return { bytes: await output.zip(pace), warnings: adjustments.warnings() };
}
