import type { SchemaName } from '../../schema/load-schema';

const SITE = 'https://standards.buildingsmart.org/IFC/RELEASE';

export interface OfficialPage {
  /** The release that the page documents. Withdrawn schemas take the nearest that is still published. */
  release: string;
  url: string;
}

/** The IFC2X3 documentation files each page under a part of the schema. Its property sets have one index. */
async function ifc2x3Path(name: string): Promise<string> {
  const { default: text } = await import('../../schema/tables/ifc2x3-folders.generated.json?raw');
  const part = (JSON.parse(text) as { folder: string; names: string[] }[]).find(({ names }) => names.includes(name));
  return part ? `${part.folder}/lexical/${name.toLowerCase()}.htm` : 'psd/psd_index.htm';
}

/** Where buildingSMART documents a class, a type or a standard set. */
export async function officialPage(schema: SchemaName, name: string): Promise<OfficialPage> {
  if (schema === 'IFC2X3') return { release: 'IFC2x3 TC1', url: `${SITE}/IFC2x3/TC1/HTML/${await ifc2x3Path(name)}` };
  if (schema === 'IFC4') {
    return { release: 'IFC4 ADD2 TC1', url: `${SITE}/IFC4/ADD2_TC1/HTML/link/${name.toLowerCase()}.htm` };
  }
  return { release: 'IFC 4.3 ADD2', url: `${SITE}/IFC4_3/HTML/lexical/${name}.htm` };
}
