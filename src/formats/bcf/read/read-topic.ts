import type { XmlElement } from '../../../base/xml';
import { emptyViewpoint, type TopicDocument, type Topic, type Viewpoint } from '../bcf';
import { guidFrom, normalGuid } from '../guids';
import { fileNameInArchive, joinPath, referenceFrom } from '../paths';
import type { ArchiveFile } from './archive';
import { documentElements, readMarkup, viewpointElements, withUniqueGuids, type TopicMarkup } from './read-markup';
import { readVisualization } from './read-visualization';
import type { Reading } from './reading';
import { unknownElementsIn } from './unknown-elements';
import { flagOf, integerAt, textAt } from './xml-values';

/** Reads a topic with the files that its markup names. */
export class TopicReader {
  private readonly unknownElements: Set<string>;

  constructor(
    private readonly reading: Reading,
    private readonly markup: TopicMarkup,
    private readonly folder: string,
    private readonly guid: string,
  ) {
    this.unknownElements = new Set(unknownElementsIn(markup.root));
  }

  async read(): Promise<Topic> {
    const topic = readMarkup(this.markup, this.guid);
    topic.viewpoints = await this.viewpoints();
    for (const [element, guid] of withUniqueGuids(documentElements(this.markup), this.guid, 'document')) {
      topic.documents.push(await this.documentReference(element, guid));
    }
    for (const holder of [...topic.models, topic.snippet]) {
      if (holder?.reference && !holder.isExternal) holder.reference = this.keptInPlace(holder.reference);
    }
    if (this.unknownElements.size > 0) topic.unknownElements = [...this.unknownElements];
    return topic;
  }

  private find(reference: string | undefined): ArchiveFile | undefined {
    return this.reading.archive.find(reference, this.folder);
  }

  private named(reference: string | undefined): ArchiveFile | undefined {
    const file = this.find(reference);
    if (reference && !file)
      this.reading.warn(`${joinPath(this.folder, reference)} is named, but it is not in the archive.`);
    return file;
  }

  /** The reference as the standard spells it, which still holds once the topic's folder has its proper name. */
  private keptInPlace(reference: string): string {
    const file = this.find(reference);
    if (!file) return reference;
    file.staysInPlace = true;
    return referenceFrom(this.folder, file.path);
  }

  private async viewpoints(): Promise<Viewpoint[]> {
    const viewpoints: Viewpoint[] = [];
    for (const [element, guid] of withUniqueGuids(viewpointElements(this.markup), this.guid, 'viewpoint')) {
      const files = [this.named(textAt(element, 'Viewpoint')), this.named(textAt(element, 'Snapshot'))] as const;
      viewpoints.push({ ...(await this.viewpoint(guid, ...files)), index: integerAt(element, 'Index') });
    }
    // BCF 1.0 had one viewpoint, in files that the markup does not name.
    const unnamed = [this.find('viewpoint.bcfv'), this.find('snapshot.png')] as const;
    if (viewpoints.length === 0 && unnamed.some(Boolean)) {
      return [await this.viewpoint(guidFrom(this.guid, 'viewpoint'), ...unnamed)];
    }
    const isNumbered = viewpoints.every(({ index }) => index !== undefined);
    return isNumbered ? viewpoints.sort((a, b) => a.index! - b.index!) : viewpoints;
  }

  private async viewpoint(guid: string, visualization?: ArchiveFile, picture?: ArchiveFile): Promise<Viewpoint> {
    const { reading } = this;
    const snapshot = await reading.spare(picture, (file) => file.take());
    const viewpoint = { ...emptyViewpoint(guid), snapshot: snapshot?.size ? snapshot : undefined };
    const root = await reading.spare(visualization, (file) => file.takeXml());
    if (!root) return viewpoint;
    for (const name of unknownElementsIn(root)) this.unknownElements.add(name);
    const view = readVisualization(root, (part) =>
      reading.warn(`A ${part} in ${visualization!.path} is left out, since its numbers are missing or unusable.`),
    );
    for (const bitmap of view.bitmaps) bitmap.reference = this.keptInPlace(bitmap.reference);
    return { ...viewpoint, ...view };
  }

  private async documentReference(element: XmlElement, guid: string): Promise<TopicDocument> {
    const reference = { guid, description: textAt(element, 'Description') };
    const listed = textAt(element, 'DocumentGuid');
    if (listed) return { ...reference, document: normalGuid(listed) };
    const target = textAt(element, 'ReferencedDocument');
    const file = flagOf(element, 'IsExternal') ? undefined : this.find(target);
    const content = await this.reading.spare(file, (found) => found.take());
    if (!file || !content) return { ...reference, url: target ?? textAt(element, 'Url') };
    const path = joinPath(this.guid, referenceFrom(this.folder, file.path));
    // A document that we converted from 3.0 lies in a folder named by its GUID.
    const document = normalGuid(/^documents\/([\da-f-]{36})\//.exec(path)?.[1] ?? `${path} ${content.size}`);
    this.reading.documents.set(document, { guid: document, name: fileNameInArchive(path), path, content });
    return { ...reference, document };
  }
}
