import { ByteSink } from '../base/zip/byte-sink';
import type { Checksum } from '../base/zip/crc32';
import { formatOf, refusalOf } from './containers/sniff-format';
import type { UnpackedFile } from './containers/unpack';
import { decodeInChunks, encodingNamed, markedEncoding } from '../base/encodings';
import { capWarnings, LintelError, type Warning } from '../base/errors';
import { checkFileSize } from '../base/limits';
import { openStep, type OpenOptions } from './open-step';
import { noteOriginal } from './original-bytes';
import type { StepFile } from './step-file';

export type { OpenOptions };

export interface OpenedFile {
  /** Its path in the archive that it came from. */
  path?: string;
  /** Of its entry in a zip. */
  checksum?: Checksum;
  file: StepFile;
}

function utf16ToUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  const sink = new ByteSink();
  for (const text of decodeInChunks(bytes, encoding)) sink.addText(text);
  return sink.finish();
}

async function openModel(bytes: Uint8Array, options: OpenOptions): Promise<StepFile> {
  if (formatOf(bytes) === 'ifcxml') {
    const { convertIfcXml } = await import('./ifcxml/convert-ifcxml');
    const { step, warnings } = await convertIfcXml(bytes, options);
    const file = await openStep(step, { encoding: 'utf-8' });
    file.isConverted = true;
    // Lines of the converted text would mislead.
    const unlined = file.warnings.map(({ code, id, message }) => ({
      code,
      id,
      message: message.replace(/ on line \d+/, ''),
    }));
    file.warnings.splice(0, Infinity, ...warnings, ...unlined);
    return file;
  }
  const marked = markedEncoding(bytes);
  if (marked?.startsWith('utf-16')) return openStep(utf16ToUtf8(bytes, marked), { onProgress: options.onProgress });
  if (options.encoding?.startsWith('utf-16')) {
    throw new LintelError(
      'unknown-encoding',
      'The file is not UTF-16. Leave the encoding to be detected, or choose another.',
    );
  }
  return openStep(bytes, options);
}

async function findSources(
  bytes: Uint8Array,
  { unpacked }: OpenOptions,
): Promise<{ sources: UnpackedFile[]; skipped: Warning[] }> {
  checkFileSize(bytes.length);
  const format = formatOf(bytes);
  if (!format) throw refusalOf(bytes);
  if (format === 'zip' || format === 'gzip') return (await import('./containers/unpack')).unpack(bytes, unpacked);
  return { sources: [{ bytes, resources: new Map() }], skipped: [] };
}

async function openUpTo(most: number, bytes: Uint8Array, options: OpenOptions): Promise<OpenedFile[]> {
  const { encoding, onProgress, knownScan } = options;
  const label = encoding ? encodingNamed(encoding) : undefined;
  const { sources, skipped } = await findSources(bytes, options);
  const opened: OpenedFile[] = [];
  const refusals: LintelError[] = [];
  let tried = 0;
  for (; tried < sources.length && opened.length < most; tried++) {
    const { path, checksum, bytes: content, resources } = sources[tried];
    const report = (fraction: number): void =>
      onProgress?.((tried + fraction) / Math.min(Math.max(most, tried + 1), sources.length));
    try {
      const file = await openModel(content, { encoding: label, onProgress: report, knownScan });
      noteOriginal(file, content);
      for (const [name, resource] of resources) file.resources.set(name, resource);
      opened.push({ path, checksum, file });
    } catch (error) {
      if (!(error instanceof LintelError)) throw error;
      refusals.push(path ? new LintelError(error.code, `${path}: ${error.message}`) : error);
      skipped.push({ code: 'skipped-entry', message: `${path} was not opened. ${error.message}` });
    }
  }
  if (opened.length === 0) throw refusals[0];

  const [{ path, file }] = opened;
  file.warnings.push(...capWarnings(skipped, (warning) => warning));
  if (tried < sources.length) {
    const others = sources.slice(tried, tried + 10).map((source) => source.path);
    const message = `The archive holds ${sources.length} models, and only ${path} was read. Unpack it to read the others, such as ${others.join(', ')}.`;
    file.warnings.push({ code: 'several-models', message });
  }
  return opened;
}

/** Engines report a buffer or a string that they cannot allocate as a `RangeError`. */
function explainLackOfMemory(error: unknown): never {
  if (!(error instanceof RangeError && /alloc|memory|string length/i.test(error.message))) throw error;
  throw new LintelError(
    'too-large',
    'There is not enough memory for this model. Close other models, or export it in parts.',
  );
}

/** Opens every model that the bytes hold: a zip may have several. Throws `LintelError` if there is none. */
export function openFiles(bytes: Uint8Array, options: OpenOptions = {}): Promise<OpenedFile[]> {
  return openUpTo(Infinity, bytes, options).catch(explainLackOfMemory);
}

/** Opens the first model that the bytes hold, with a warning if there are more. */
export async function openFile(bytes: Uint8Array, options: OpenOptions = {}): Promise<StepFile> {
  return (await openUpTo(1, bytes, options).catch(explainLackOfMemory))[0].file;
}
