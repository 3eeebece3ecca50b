import { loadSchema } from '../../../schema/load-schema';
import { loadStandardSets } from '../../../schema/standard-sets';
import { XmlError } from '../../../base/xml';
import { refuseIfBlocked, type IdsIssue, type IdsValidation } from '../document/issues';
import { IFC_VERSIONS, type IdsDocument, type IdsInfo, type IfcVersion } from '../document/model';
import { readIds, type IdsSource } from '../document/read-ids';
import { checkIdsSize } from '../document/size-limits';
import { writeIds } from '../document/write-ids';
import { compilePattern } from '../pattern/compile-pattern';
import { quotedValue } from '../wording';
import { xsdDate } from '../xsd-values';
import { reviewSpecification, type NoteAt, type Standard } from './review-specification';

const isEmail = compilePattern(String.raw`[^@]+@[^\.]+\..+`);

function infoIssues({ title, author, date }: IdsInfo): IdsIssue[] {
  const issues: IdsIssue[] = [];
  if (!title?.trim()) issues.push({ code: 'no-title', field: 'title', message: 'The IDS needs a title.' });
  if (author !== undefined && !isEmail(author)) {
    issues.push({
      code: 'bad-field',
      field: 'author',
      message: `The author ${quotedValue(author)} must be an email address.`,
    });
  }
  if (date !== undefined && xsdDate(date) === undefined) {
    issues.push({
      code: 'bad-field',
      field: 'date',
      message: `The date ${quotedValue(date)} must be a real day, written as in 2025-03-31.`,
    });
  }
  return issues;
}

async function loadStandard(version: IfcVersion): Promise<Standard> {
  return { schema: await loadSchema(version), sets: await loadStandardSets(version) };
}

/** Judges a document against ids.xsd, the IFC schemas and the IDS manual. Issues have lines if the source has. */
export async function validateIds(source: IdsSource, pause?: () => Promise<void>): Promise<IdsValidation> {
  const { document, issues: structural = [], lines, infoLines } = source;
  checkIdsSize(document);
  const { info, specifications } = document;
  const lineOf = (part: object): number | undefined => lines?.get(part) ?? lines?.get(document);
  const issues = [
    ...structural,
    ...infoIssues(info).map((issue) => ({ ...issue, line: infoLines?.[issue.field!] ?? lineOf(info) })),
  ];
  if (specifications.length === 0) {
    issues.push({
      code: 'incomplete',
      message: 'The IDS needs at least one specification.',
      line: lineOf(specifications),
    });
  }
  const versions = IFC_VERSIONS.filter((version) =>
    specifications.some(({ ifcVersions }) => ifcVersions.includes(version)),
  );
  const standards = await Promise.all(versions.map(loadStandard));
  for (const [at, specification] of specifications.entries()) {
    await pause?.();
    const noteAt: NoteAt =
      (part, place) =>
      (code, message, inner = part) =>
        issues.push({ code, message, line: lineOf(inner), specification: at, ...place });
    reviewSpecification(
      specification,
      standards.filter(({ schema }) => specification.ifcVersions.includes(schema.name)),
      noteAt,
    );
  }
  issues.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const errors = issues.filter(({ code }) => code !== 'doubtful');
  return { valid: errors.length === 0, errors, warnings: issues.filter(({ code }) => code === 'doubtful') };
}

/** Judges a file. XML that is not well-formed is an error of the file like any other. */
export async function validateIdsFile(source: Uint8Array | string): Promise<IdsValidation> {
  try {
    return await validateIds(readIds(source));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const message = `The XML is not well-formed: ${error.reason}.`;
    return { valid: false, errors: [{ code: 'unreadable', message, line: error.line }], warnings: [] };
  }
}

/** The document as XML that fits ids.xsd. Throws `invalid-ids` if it cannot. */
export async function exportIds(document: IdsDocument): Promise<string> {
  refuseIfBlocked((await validateIds({ document })).errors, 'export');
  return writeIds(document);
}
