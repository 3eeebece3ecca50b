import { loadSchema, type SchemaName } from '../../schema/load-schema';
import { loadStandardSets } from '../../schema/standard-sets';
import { officialPage, type OfficialPage } from '../../panels/reference/official-page';
import { referencePage, type ReferencePage } from '../../panels/reference/reference-page';

export async function page(schema: SchemaName, name: string): Promise<(ReferencePage & OfficialPage) | undefined> {
  const found = referencePage(await loadSchema(schema), await loadStandardSets(schema), name);
  return found && { ...found, ...(await officialPage(schema, found.name)) };
}

/** The names that have a page. */
export async function names(schemaName: SchemaName): Promise<string[]> {
  const [schema, sets] = await Promise.all([loadSchema(schemaName), loadStandardSets(schemaName)]);
  return [...schema.entities, ...schema.types, ...sets.all].map(({ name }) => name).sort();
}
