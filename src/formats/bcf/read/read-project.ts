import type { XmlElement } from '../../../base/xml';
import type { Bcf, Extensions } from '../bcf';
import { EXTENSION_LISTS } from '../extensions';
import type { Reading } from './reading';
import { attributeOf, xmlElementAt, elementsAt, guidInXml, textAt, textsAt } from './xml-values';

function extensionsOf(xml: XmlElement | undefined, schema: XmlElement | undefined): Extensions {
  const types = elementsAt(schema, 'redefine', 'simpleType');
  const lists = EXTENSION_LISTS.map(({ key, list, item, type }) => {
    const restricted = types.find((element) => attributeOf(element, 'name') === type);
    const enumerated = elementsAt(restricted, 'restriction', 'enumeration').map((one) => attributeOf(one, 'value'));
    return [key, [...new Set([...textsAt(xml, list, item), ...enumerated])].filter(Boolean)] as const;
  });
  return Object.fromEntries(lists.filter(([, values]) => values.length > 0));
}

async function readDocuments(list: XmlElement | undefined, reading: Reading): Promise<void> {
  for (const element of elementsAt(list, 'Documents', 'Document')) {
    const guid = guidInXml(element);
    if (!guid) continue;
    const name = textAt(element, 'Filename') ?? guid;
    const file = reading.archive.find(attributeOf(element, 'Guid'), 'documents');
    if (!file) reading.warn(`The document ${name} is listed, but it is not in the archive.`);
    const content = await reading.spare(file, (found) => found.take());
    if (content) reading.documents.set(guid, { guid, name, description: textAt(element, 'Description'), content });
  }
}

/** Reads the files at the top of the archive. `version` is missing if the archive does not state one. */
export async function readProject(
  reading: Reading,
): Promise<Pick<Bcf, 'project' | 'extensions' | 'extensionsUrl'> & { version?: string }> {
  const xmlAt = (path: string): Promise<XmlElement | undefined> =>
    reading.spare(reading.archive.find(path), (file) => file.takeXml());
  const info = await xmlAt('project.bcfp');
  const project = xmlElementAt(info, 'Project');
  const schemaPath = textAt(info, 'ExtensionSchema') ?? 'extensions.xsd';
  await readDocuments(await xmlAt('documents.xml'), reading);
  return {
    version: attributeOf(await xmlAt('bcf.version'), 'VersionId'),
    project: project && { id: attributeOf(project, 'ProjectId'), name: textAt(project, 'Name') },
    extensions: extensionsOf(await xmlAt('extensions.xml'), await xmlAt(schemaPath)),
    extensionsUrl: /^https?:\/\/[^\s%]+$/i.test(schemaPath) ? schemaPath : undefined,
  };
}
