import { LintelError } from '../../../base/errors';
import { LIMITS } from '../../../base/limits';
import { parseXml, type XmlElement } from '../../../base/xml';
import { readZip, type ZipEntry } from '../../../base/zip/read-zip';
import { fileNameInArchive, folderOf, joinPath, pathUnder } from '../paths';

/** The XML reader and the zip reader say what is wrong and then what to do. A warning needs only the first. */
export function causeOfDamage(error: unknown): string {
  const isDamage = error instanceof LintelError && ['bad-xml', 'too-deep', 'damaged-archive'].includes(error.code);
  if (!isDamage) throw error;
  return error.message.replace(/\. [A-Z][^.]*\.$/, '.');
}

/** One file of an archive, with its path from the folder that holds bcf.version. */
export class ArchiveFile {
  /** Set once its content has a place in what was read. The other files are carried along as they are. */
  isTaken = false;
  /** Set if something refers to it by its path, so that it must stay there. */
  staysInPlace = false;
  private content?: Promise<Blob>;

  constructor(
    readonly path: string,
    private readonly entry: ZipEntry,
  ) {}

  blob(): Promise<Blob> {
    return (this.content ??= this.entry.read().then((bytes) => new Blob([bytes])));
  }

  take(): Promise<Blob> {
    this.isTaken = true;
    return this.blob();
  }

  async takeXml(): Promise<XmlElement> {
    this.isTaken = true;
    if (this.entry.size > LIMITS.xmlTreeBytes) {
      throw new LintelError(
        'too-large',
        `${this.path} is larger than the limit of ${LIMITS.xmlTreeBytes / 2 ** 20} MB.`,
      );
    }
    return parseXml(await this.entry.read());
  }
}

const isNamed = (name: string, path: string): boolean => fileNameInArchive(path).toLowerCase() === name;

function rootFolderOf(paths: string[]): string {
  const [version] = paths.filter((path) => isNamed('bcf.version', path)).sort((a, b) => a.length - b.length);
  const markup = paths.find((path) => isNamed('markup.bcf', path));
  if (version === undefined && markup === undefined) {
    throw new LintelError('not-bcf', 'This zip file is not BCF: it has no bcf.version and no markup.bcf.');
  }
  return folderOf(version ?? folderOf(markup!));
}

/** The files of a BCF zip, whatever their letter case and whatever folder wraps them. */
export class Archive {
  readonly files: ArchiveFile[];
  private readonly byPath = new Map<string, ArchiveFile>();

  constructor(bytes: Uint8Array) {
    if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) {
      const found = bytes.length === 0 ? 'is empty' : 'is not a zip file';
      throw new LintelError('not-bcf', `The file ${found}, so it is not BCF. Export it again as .bcf or .bcfzip.`);
    }
    const entries = readZip(bytes);
    const paths = entries.map(({ path }) => joinPath(path));
    const root = rootFolderOf(paths);
    this.files = entries.map((entry, at) => new ArchiveFile(pathUnder(root, paths[at]) ?? paths[at], entry));
    for (const file of this.files) this.byPath.set(keyOf(file.path), file);
  }

  markups(): ArchiveFile[] {
    return this.files.filter(({ path }) => isNamed('markup.bcf', path));
  }

  /** References should start at the topic's folder, but some start at the top, and some are escaped as in a URL. */
  find(reference: string | undefined, folder = ''): ArchiveFile | undefined {
    if (reference === undefined) return undefined;
    const paths = [reference, unescaped(reference)].flatMap((path) => [joinPath(folder, path), joinPath(path)]);
    return paths.map((path) => this.byPath.get(keyOf(path))).find(Boolean);
  }
}

/** macOS stores accents apart from their letters. */
const keyOf = (path: string): string => path.normalize().toLowerCase();

function unescaped(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference;
  }
}
