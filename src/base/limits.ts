import { LintelError } from './errors';

const GB = 2 ** 30;

/** What the reader accepts. docs/formats.md lists these for users. */
export const LIMITS = {
  /** Of a file, and of all that is unpacked or converted from it. */
  fileBytes: 2 * GB - 1,
  /** Unpacked size over packed size. Models pack 5 to 30 times, and bombs about 1,000 times. */
  packingRatio: 250,
  /** Up to this unpacked size, any ratio is accepted. */
  bytesAtAnyRatio: 64 * 2 ** 20,
  zipEntries: 50_000,
  modelsInArchive: 500,
  /** Archives inside archives. */
  archiveNesting: 3,
  listNesting: 64,
  xmlNesting: 500,
  /** Higher, since the IFC4 style may nest a whole model in its project. */
  ifcXmlNesting: 20_000,
  /** Of XML that is read whole: IDS and mapping rules, not ifcXML. */
  xmlTreeBytes: 32 * 2 ** 20,
  /** Its elements and attributes. An IDS of 10 MB has about half as many. */
  xmlTreeNodes: 600_000,
  classNames: 10_000,
  damagedRecords: 100_000,
} as const;

/** Refuses a size past the limit. Call it before reading, where the size is known. */
export function checkFileSize(size: number, subject = 'The file'): void {
  if (size <= LIMITS.fileBytes) return;
  throw new LintelError('too-large', `${subject} is larger than the limit of 2 GB. Export the model in parts.`);
}

/** The same for XML that is read whole. */
export function checkXmlSize(size: number): void {
  if (size <= LIMITS.xmlTreeBytes) return;
  throw new LintelError('too-large', `The XML file is larger than the limit of ${LIMITS.xmlTreeBytes / 2 ** 20} MB.`);
}
