import type { Bcf, BcfVersion } from '../bcf';
import { allowedValues, EXTENSION_LISTS } from '../extensions';
import { guidFrom } from '../guids';
import { listTag, tag, valueTag, xmlFile, type Xml } from './xml-tags';

/** The text of each file, by its name. A file that is not needed has none. */
type RootFiles = Record<string, string | false | undefined>;

function projectTag({ project }: Bcf): Xml {
  return project && tag('Project', { ProjectId: project.id ?? guidFrom(project.name) }, valueTag('Name', project.name));
}

/** Only the lists that the project declares are written, since a list forbids all other values. */
function extensionSchema(bcf: Bcf): string | false {
  const allowed = allowedValues(bcf);
  const types = EXTENSION_LISTS.filter(({ key }) => bcf.extensions[key]).map(({ key, type }) => {
    const values = allowed[key].map((value) => tag('enumeration', { value }));
    return tag('simpleType', { name: type }, tag('restriction', { base: type }, values));
  });
  const redefine = tag('redefine', { schemaLocation: 'markup.xsd' }, types);
  return types.length > 0 && xmlFile(tag('schema', { xmlns: 'http://www.w3.org/2001/XMLSchema' }, redefine));
}

function rootFilesV2(bcf: Bcf): RootFiles {
  const schema = extensionSchema(bcf);
  const location = schema ? 'extensions.xsd' : bcf.extensionsUrl;
  const project = tag('ProjectExtension', {}, projectTag(bcf), valueTag('ExtensionSchema', location ?? ''));
  return {
    'bcf.version': xmlFile(tag('Version', { VersionId: '2.1' }, valueTag('DetailedVersion', '2.1'))),
    'project.bcfp': (bcf.project ?? location) && xmlFile(project),
    'extensions.xsd': schema,
  };
}

function rootFilesV3(bcf: Bcf): RootFiles {
  const allowed = allowedValues(bcf);
  const lists = EXTENSION_LISTS.map(({ key, list, item }) => {
    const values = allowed[key].map((value) => valueTag(item, value));
    return listTag(list, values);
  });
  const documents = bcf.documents.map(({ guid, name, description }) =>
    tag('Document', { Guid: guid }, valueTag('Filename', name), valueTag('Description', description)),
  );
  return {
    'bcf.version': xmlFile(tag('Version', { VersionId: '3.0' })),
    'project.bcfp': bcf.project && xmlFile(tag('ProjectInfo', {}, projectTag(bcf))),
    'extensions.xml': xmlFile(tag('Extensions', {}, lists)),
    'documents.xml': documents.length > 0 && xmlFile(tag('DocumentInfo', {}, listTag('Documents', documents))),
  };
}

/** The XML files at the top of the archive, as pairs of name and text. */
export function writeRootFiles(bcf: Bcf, version: BcfVersion): [string, string][] {
  const files = version === '3.0' ? rootFilesV3(bcf) : rootFilesV2(bcf);
  return Object.entries(files).flatMap(([name, text]) => (text ? [[name, text]] : []));
}
