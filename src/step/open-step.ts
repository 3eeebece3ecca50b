import { knownSchema } from '../schema/choose-schema';
import { LintelError, type Warning } from '../base/errors';
import type { UnpackedEarly } from './containers/unpack';
import { fitClasses, fitSchema } from './fit-classes';
import { readHeader } from './header';
import { scanRecords, type Scan } from './scan-records';
import { isCutOff, scanWarnings } from './scan-warnings';
import { StepFile } from './step-file';
import { chosenCharset, detectCharset } from './text/detect-charset';
import { hasWrappedTokens, unwrapLines } from './unwrap-lines';

export interface OpenOptions {
  /** The name of an encoding that overrides the detected one. */
  encoding?: string;
  /** Called during the scan with the part of the file that is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Gives an earlier scan of these very bytes, if there is one. */
  knownScan?: (bytes: Uint8Array) => Promise<Scan | undefined>;
  /** What was unpacked while the archive arrived. */
  unpacked?: UnpackedEarly;
}

const faultCount = ({ faults, valueFaults }: Scan): number => faults.length + valueFaults.length;

function scanMendingWraps(bytes: Uint8Array, onProgress: OpenOptions['onProgress'], known?: Scan): [Uint8Array, Scan] {
  if (known && faultCount(known) === 0) return [bytes, known];
  // The start of the file tells first, since a large wrapped one has more faults than a scan accepts.
  const head = bytes.subarray(0, 2 ** 16);
  const headScan = scanRecords(head, head.length === bytes.length && !known ? onProgress : undefined);
  const isWrapped =
    hasWrappedTokens(head, headScan) && faultCount(scanRecords(unwrapLines(head))) < faultCount(headScan);
  if (!isWrapped && head.length === bytes.length) return [bytes, headScan];
  const source = isWrapped ? unwrapLines(bytes) : bytes;
  const scan = (!isWrapped && known) || scanRecords(source, onProgress);
  if (isWrapped || !hasWrappedTokens(bytes, scan)) return [source, scan];
  const unwrapped = unwrapLines(bytes);
  const second = scanRecords(unwrapped);
  return faultCount(second) < faultCount(scan) ? [unwrapped, second] : [bytes, scan];
}

function refuseOtherContent(scan: Scan, declared: string): void {
  const { keywords } = scan.index;
  if (keywords.some((keyword) => keyword.startsWith('IFC') || knownSchema(declared))) return;
  if (keywords.length > 0 || (declared && !/^IFC/i.test(declared))) {
    const schema = declared ? ` of the schema ${declared.slice(0, 60)}` : '';
    throw new LintelError(
      'not-ifc',
      `This is a STEP file${schema}, not an IFC model. Export it as IFC from the program that made it.`,
    );
  }
  if (isCutOff(scan) || !declared) {
    throw new LintelError(
      'no-records',
      'The file starts as IFC but ends before its first whole record. Download or export it again.',
    );
  }
}

function schemaWarnings({ header, schema, index }: StepFile): Warning[] {
  if (index.count === 0) return [{ code: 'empty-model', message: 'The file has a header but no records.' }];
  if (knownSchema(header.schema)) return [];
  const finding = header.schema
    ? `The schema "${header.schema.slice(0, 60)}" is not known.`
    : 'The file names no schema.';
  return [{ code: 'unknown-schema', message: `${finding} It was read as ${schema.name}, which fits it best.` }];
}

/** Opens STEP text in UTF-8 or another encoding that keeps ASCII as it is. */
export async function openStep(
  source: Uint8Array,
  { encoding, onProgress, knownScan }: OpenOptions,
): Promise<StepFile> {
  const [bytes, scan] = scanMendingWraps(source, onProgress, await knownScan?.(source));
  const declared = readHeader(bytes, scan, 'utf-8').schema;
  refuseOtherContent(scan, declared);
  const [schema, text] = await Promise.all([
    fitSchema(declared, scan.index),
    encoding ? chosenCharset(scan.samples, encoding) : detectCharset(scan.samples),
  ]);
  const file = new StepFile(bytes, scan, schema, text.charset);
  file.warnings.push(...scanWarnings(file), ...text.warnings, ...schemaWarnings(file), ...(await fitClasses(file)));
  return file;
}
