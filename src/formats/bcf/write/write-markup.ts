import type { BcfVersion, Comment, TopicDocument, ModelFile, Snippet, Topic, Viewpoint } from '../bcf';
import { referenceFrom } from '../paths';
import { listTag, tag, valueTag, xmlFile, type Xml } from './xml-tags';

/** A viewpoint, and the names that its files have in the topic's folder. */
export interface ViewpointFiles {
  viewpoint: Viewpoint;
  visualization?: string;
  snapshot?: string;
}

export interface MarkupContext {
  version: BcfVersion;
  viewpoints: ViewpointFiles[];
  /** Where each document lies in the archive, by its GUID. */
  documentPaths: ReadonlyMap<string, string>;
}

const externalFlag = (isExternal: boolean, isV3: boolean): Record<string, boolean> => ({
  [isV3 ? 'IsExternal' : 'isExternal']: isExternal,
});

function fileTag({ project, spatialElement, isExternal, name, date, reference }: ModelFile, isV3: boolean): Xml {
  return tag(
    'File',
    { IfcProject: project, IfcSpatialStructureElement: spatialElement, ...externalFlag(isExternal, isV3) },
    valueTag('Filename', name),
    valueTag('Date', date),
    valueTag('Reference', reference),
  );
}

function snippetTag({ type = '', isExternal, reference = '', schema = '' }: Snippet, isV3: boolean): Xml {
  const attributes = { SnippetType: type, ...externalFlag(isExternal, isV3) };
  return tag('BimSnippet', attributes, valueTag('Reference', reference), valueTag('ReferenceSchema', schema));
}

function documentTag(reference: TopicDocument, topic: Topic, { version, documentPaths }: MarkupContext): Xml {
  const { guid, document, url } = reference;
  const description = valueTag('Description', reference.description);
  if (version === '3.0') {
    const target = document ? valueTag('DocumentGuid', document) : valueTag('Url', url);
    return tag('DocumentReference', { Guid: guid }, target, description);
  }
  const path = document && documentPaths.get(document);
  const target = valueTag('ReferencedDocument', path ? referenceFrom(topic.guid, path) : url);
  return tag('DocumentReference', { Guid: guid, isExternal: !document }, target, description);
}

function commentTag(comment: Comment, isV3: boolean): Xml {
  return tag(
    'Comment',
    { Guid: comment.guid },
    valueTag('Date', comment.date),
    valueTag('Author', comment.author),
    valueTag('Comment', comment.text ?? (isV3 ? undefined : '')),
    comment.viewpoint && tag('Viewpoint', { Guid: comment.viewpoint }),
    valueTag('ModifiedDate', comment.modifiedDate),
    valueTag('ModifiedAuthor', comment.modifiedAuthor),
  );
}

function viewpointTag({ viewpoint, visualization, snapshot }: ViewpointFiles, isV3: boolean): Xml {
  return tag(
    isV3 ? 'ViewPoint' : 'Viewpoints',
    { Guid: viewpoint.guid },
    valueTag('Viewpoint', visualization),
    valueTag('Snapshot', snapshot),
    valueTag('Index', viewpoint.index),
  );
}

/** The markup.bcf of a topic that conforms to the version. */
export function writeMarkup(topic: Topic, context: MarkupContext): string {
  const isV3 = context.version === '3.0';
  const list = (wrapper: string, items: Xml[]): Xml => (isV3 ? listTag(wrapper, items) : items);
  const files = topic.models.map((file) => fileTag(file, isV3));
  const links = topic.links.map((link) => valueTag('ReferenceLink', link));
  const labels = topic.labels.map((label) => valueTag(isV3 ? 'Label' : 'Labels', label));
  const documents = topic.documents.map((reference) => documentTag(reference, topic, context));
  const related = topic.related.map((guid) => tag('RelatedTopic', { Guid: guid }));
  const comments = topic.comments.map((comment) => commentTag(comment, isV3));
  const viewpoints = context.viewpoints.map((viewpoint) => viewpointTag(viewpoint, isV3));
  const discussion = [list('Comments', comments), list('Viewpoints', viewpoints)];
  const topicTag = tag(
    'Topic',
    { Guid: topic.guid, ServerAssignedId: topic.serverId, TopicType: topic.type, TopicStatus: topic.status },
    list('ReferenceLinks', links),
    valueTag('Title', topic.title ?? ''),
    valueTag('Priority', topic.priority),
    valueTag('Index', topic.index),
    list('Labels', labels),
    valueTag('CreationDate', topic.date),
    valueTag('CreationAuthor', topic.author),
    valueTag('ModifiedDate', topic.modifiedDate),
    valueTag('ModifiedAuthor', topic.modifiedAuthor),
    valueTag('DueDate', topic.dueDate),
    valueTag('AssignedTo', topic.assignedTo),
    valueTag('Stage', topic.stage),
    valueTag('Description', topic.description),
    topic.snippet && snippetTag(topic.snippet, isV3),
    list('DocumentReferences', documents),
    list('RelatedTopics', related),
    isV3 && discussion,
  );
  const header = files.length > 0 && tag('Header', {}, list('Files', files));
  return xmlFile(tag('Markup', {}, header, topicTag, !isV3 && discussion));
}
