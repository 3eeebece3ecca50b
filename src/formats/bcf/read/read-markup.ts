import type { XmlElement } from '../../../base/xml';
import { emptyTopic, type Comment, type ModelFile, type Snippet, type Topic } from '../bcf';
import { guidFrom } from '../guids';
import { attributeOf, xmlElementAt, elementsAt, flagOf, guidInXml, integerAt, textAt, textsAt } from './xml-values';

/** A topic's markup.bcf. Since 3.0, comments and viewpoints lie inside the topic, and each list has a wrapper. */
export interface TopicMarkup {
  root: XmlElement;
  topic: XmlElement;
}

/** Gives each element its GUID, or a made one if that is missing or taken. */
export function withUniqueGuids(elements: XmlElement[], ...seed: string[]): [XmlElement, string][] {
  const taken = new Set<string>();
  return elements.map((element, position) => {
    const stated = guidInXml(element);
    // A comment with no GUID must be the same one in a later copy, and another comment must not be taken for it.
    const words = element.children.map(({ text }) => text.trim());
    const guid = [stated, guidFrom(...seed, ...words)].find((one) => one && !taken.has(one));
    const unique = guid ?? guidFrom(...seed, ...words, position);
    taken.add(unique);
    return [element, unique];
  });
}

function modelFileOf(element: XmlElement): ModelFile {
  return {
    name: textAt(element, 'Filename'),
    date: textAt(element, 'Date'),
    project: attributeOf(element, 'IfcProject'),
    spatialElement: attributeOf(element, 'IfcSpatialStructureElement'),
    reference: textAt(element, 'Reference'),
    isExternal: flagOf(element, 'IsExternal') ?? true,
  };
}

function snippetOf(element: XmlElement): Snippet {
  return {
    type: attributeOf(element, 'SnippetType'),
    reference: textAt(element, 'Reference'),
    schema: textAt(element, 'ReferenceSchema'),
    isExternal: flagOf(element, 'IsExternal') ?? false,
  };
}

function commentOf([element, guid]: [XmlElement, string]): Comment {
  return {
    guid,
    text: textAt(element, 'Comment'),
    author: textAt(element, 'Author'),
    date: textAt(element, 'Date'),
    modifiedAuthor: textAt(element, 'ModifiedAuthor'),
    modifiedDate: textAt(element, 'ModifiedDate'),
    viewpoint: guidInXml(xmlElementAt(element, 'Viewpoint')),
  };
}

/** All of a topic that needs no other file. */
export function readMarkup({ root, topic }: TopicMarkup, guid: string): Topic {
  const comments = [...elementsAt(root, 'Comment'), ...elementsAt(topic, 'Comments', 'Comment')];
  const related = [['RelatedTopic'], ['RelatedTopics'], ['RelatedTopics', 'RelatedTopic']];
  const snippet = xmlElementAt(topic, 'BimSnippet');
  return {
    ...emptyTopic(guid),
    serverId: attributeOf(topic, 'ServerAssignedId'),
    index: integerAt(topic, 'Index'),
    title: textAt(topic, 'Title'),
    description: textAt(topic, 'Description'),
    // Before topics had a status and a type, the last comment stated them.
    status: attributeOf(topic, 'TopicStatus') ?? textAt(comments.at(-1), 'VerbalStatus'),
    type: attributeOf(topic, 'TopicType') ?? textAt(comments.at(-1), 'Status'),
    priority: textAt(topic, 'Priority'),
    stage: textAt(topic, 'Stage'),
    assignedTo: textAt(topic, 'AssignedTo'),
    dueDate: textAt(topic, 'DueDate'),
    author: textAt(topic, 'CreationAuthor'),
    date: textAt(topic, 'CreationDate'),
    modifiedAuthor: textAt(topic, 'ModifiedAuthor'),
    modifiedDate: textAt(topic, 'ModifiedDate'),
    labels: [...textsAt(topic, 'Labels'), ...textsAt(topic, 'Labels', 'Label')],
    links: [...textsAt(topic, 'ReferenceLink'), ...textsAt(topic, 'ReferenceLinks', 'ReferenceLink')],
    related: related.flatMap((path) => elementsAt(topic, ...path)).flatMap((element) => guidInXml(element) ?? []),
    models: [...elementsAt(root, 'Header', 'File'), ...elementsAt(root, 'Header', 'Files', 'File')].map(modelFileOf),
    snippet: snippet && snippetOf(snippet),
    comments: withUniqueGuids(comments, guid, 'comment').map(commentOf),
  };
}

export function viewpointElements({ root, topic }: TopicMarkup): XmlElement[] {
  return [...elementsAt(root, 'Viewpoints'), ...elementsAt(topic, 'Viewpoints', 'ViewPoint')].filter(
    ({ attributes, children }) => attributes.size > 0 || children.length > 0,
  );
}

/** Each is a `DocumentReferences` in 2.0, a `DocumentReference` in 2.1, and one inside the other in 3.0. */
export function documentElements({ topic }: TopicMarkup): XmlElement[] {
  return [['DocumentReferences'], ['DocumentReference'], ['DocumentReferences', 'DocumentReference']]
    .flatMap((path) => elementsAt(topic, ...path))
    .filter((element) => element.children.length > 0 && !xmlElementAt(element, 'DocumentReference'));
}
