import { LintelError, type Warning } from '../../base/errors';
import { byteText } from '../lexical';
import { LIMITS } from '../../base/limits';
import { gunzip } from '../../base/zip/gunzip';
import type { Checksum } from '../../base/zip/crc32';
import { readZip } from '../../base/zip/read-zip';
import type { EntryHeader } from '../../base/zip/zip-format';
import { formatOf, HEAD_BYTES, refusalOf } from './sniff-format';
import { UnpackBudget } from '../../base/zip/unpack-budget';

/** A model's text, as it came out of its archive. */
export interface UnpackedFile {
  path?: string;
  /** Of its entry in a zip. */
  checksum?: Checksum;
  bytes: Uint8Array;
  /** The images of the archive, by path relative to the model. */
  resources: Map<string, Uint8Array>;
}

/** The content of the outermost archive: of a gzip file or, with its local header, of a zip's entry. */
export interface UnpackedEarly {
  content: Uint8Array;
  header?: EntryHeader;
}

const MODEL_NAME = /\.ifc(?:xml|zip)?$/i;
const isImage = (bytes: Uint8Array): boolean =>
  /^(?:\x89PNG|\xff\xd8\xff|GIF8|BM|RIFF....WEBP)/s.test(byteText(bytes.subarray(0, 12)));

function relativePath(model: string, target: string): string {
  const folders = model.split('/').slice(0, -1);
  const parts = target.split('/');
  let shared = 0;
  while (shared < folders.length && folders[shared] === parts[shared]) shared++;
  return '../'.repeat(folders.length - shared) + parts.slice(shared).join('/');
}

class Unpacker {
  readonly models: Omit<UnpackedFile, 'resources'>[] = [];
  readonly images = new Map<string, Uint8Array>();
  readonly failures: { path: string; error: LintelError }[] = [];
  readonly otherPaths: string[] = [];

  constructor(
    private readonly budget: UnpackBudget,
    private readonly early?: UnpackedEarly,
  ) {}

  async take(bytes: Uint8Array, path: string | undefined, depth: number, checksum?: Checksum): Promise<void> {
    const format = formatOf(bytes);
    if (!format) throw refusalOf(bytes);
    if (format === 'step' || format === 'ifcxml') return void this.models.push({ path, checksum, bytes });
    if (depth === LIMITS.archiveNesting) {
      throw new LintelError(
        'too-deep',
        `Archives are nested more than ${depth} deep, which is the limit. Unpack the model first.`,
      );
    }
    if (format === 'zip') return this.takeZip(bytes, path ? `${path}/` : '', depth + 1);
    await this.take(this.earlyContent(depth + 1) ?? (await gunzip(bytes, this.budget)), path, depth + 1);
  }

  private earlyContent(depth: number, listed?: EntryHeader): Uint8Array | undefined {
    const { early } = this;
    const fields = ['offset', 'method', 'compressedSize', 'size', 'crc'] as const;
    if (!early || depth > 1 || fields.some((field) => early.header?.[field] !== listed?.[field])) return undefined;
    this.budget.spend(early.content.length);
    return early.content;
  }

  private async takeZip(bytes: Uint8Array, folder: string, depth: number): Promise<void> {
    for (const entry of readZip(bytes, this.budget)) {
      const path = folder + entry.path;
      try {
        const head = this.earlyContent(depth, entry.header) ?? (await entry.readStart(HEAD_BYTES));
        const whole = async (): Promise<Uint8Array> => (head.length === entry.size ? head : entry.read());
        // What is named as a model but is none gets its reason told.
        if (!isImage(head) && (formatOf(head) || MODEL_NAME.test(path))) {
          await this.take(await whole(), path, depth, entry.header);
        } else {
          if (isImage(head)) this.images.set(path, await whole());
          this.otherPaths.push(path);
        }
      } catch (error) {
        if (!(error instanceof LintelError) || error.code === 'too-large') throw error;
        this.failures.push({ path, error });
      }
    }
  }
}

function noModel({ failures, otherPaths }: Unpacker): LintelError {
  const [failure] = failures;
  if (failure) return new LintelError(failure.error.code, `${failure.path}: ${failure.error.message}`);
  const content =
    otherPaths.length === 0
      ? 'it is empty'
      : `it has ${otherPaths.slice(0, 3).join(', ')}${otherPaths.length > 3 ? ' and more' : ''}`;
  return new LintelError(
    'no-model',
    `The zip file holds no IFC model: ${content}. Open a file with an .ifc or .ifcxml model in it.`,
  );
}

/** The models in a zip or gzip file, at least one, and a warning for each entry that could not be unpacked. */
export async function unpack(
  bytes: Uint8Array,
  early?: UnpackedEarly,
): Promise<{ sources: UnpackedFile[]; skipped: Warning[] }> {
  const unpacker = new Unpacker(new UnpackBudget(bytes.length), early);
  await unpacker.take(bytes, undefined, 0);
  const { models, images, failures } = unpacker;
  if (models.length === 0) throw noModel(unpacker);
  if (models.length > LIMITS.modelsInArchive) {
    throw new LintelError(
      'too-large',
      `The archive holds more than ${LIMITS.modelsInArchive} models, which is the limit. Unpack it, and open some of them.`,
    );
  }
  return {
    sources: models.map((model) => ({
      ...model,
      resources: new Map([...images].map(([path, image]) => [relativePath(model.path ?? '', path), image])),
    })),
    skipped: failures.map(({ path, error }) => ({
      code: 'skipped-entry',
      message: `${path} was not opened. ${error.message}`,
    })),
  };
}
