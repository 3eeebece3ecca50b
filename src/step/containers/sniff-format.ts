import { decodeBytes, markedEncoding } from '../../base/encodings';
import { LintelError } from '../../base/errors';
import { byteText } from '../lexical';

/** How much of a file's start tells its format. */
export const HEAD_BYTES = 2 ** 16;

export type Format = 'step' | 'ifcxml' | 'zip' | 'gzip';

const EXPORT_IT = 'Export the model as IFC from the program that made it.';
const UNPACK_IT = 'Unpack it, and open the IFC file inside.';
const ASK_FOR_IT = 'Open an .ifc, .ifcxml or .ifczip file instead.';

/** Formats that people mistake for IFC, by how they start. */
const OTHER_FORMATS: [start: RegExp, name: string, advice: string][] = [
  [/^\xd0\xcf.\xe0/, 'a Revit file (RVT or RFA) or an old Office document', EXPORT_IT],
  [/^AC10\d\d/, 'an AutoCAD drawing (DWG)', EXPORT_IT],
  [/^(?:\s*(?:999|0\s+SECTION)\s|AutoCAD Binary DXF)/, 'a DXF drawing', EXPORT_IT],
  [/^.{0,4}S.?k.?e.?t.?c.?h.?U.?p/s, 'a SketchUp model', EXPORT_IT],
  [/^3D Geometry File Format/, 'a Rhino model', EXPORT_IT],
  [/^BLENDER/, 'a Blender file', EXPORT_IT],
  [/^#LcUStream/, 'a Navisworks file', EXPORT_IT],
  [/^(?:glTF|Kaydara FBX|solid\s|ply\s)/, 'a mesh (glTF, FBX, STL or PLY)', EXPORT_IT],
  [/^%PDF/, 'a PDF document', ASK_FOR_IT],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'an image', ASK_FOR_IT],
  [/^\{\\rtf/, 'a rich text document', 'Save it as plain text, or export the model again.'],
  [/^Rar!/, 'a RAR archive', UNPACK_IT],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK_IT],
  [/^(?:BZh\d|\xfd7zXZ|\(\xb5\/\xfd)/, 'a bzip2, xz or Zstandard archive', UNPACK_IT],
  [/^.{257}ustar/s, 'a tar archive', UNPACK_IT],
  [/^\s*[{[]\s*["{]/, "a JSON document, such as a server's error message", ASK_FOR_IT],
];

/** What the drafts of IFC5 have in their header, their imports or their first nodes. */
const IFC5_JSON =
  /^[{[][^]*?(?:"ifcxVersion"|"ifcx[_-]\w+"|ifcx\.dev|"bsi::ifc|"ifc5:|"def"\s*:\s*"(?:def|class|over)")/;

const otherFormat = (bytes: Uint8Array): (typeof OTHER_FORMATS)[number] | undefined => {
  const head = byteText(bytes.subarray(0, 1024));
  return OTHER_FORMATS.find(([start]) => start.test(head));
};

/** The start of the file as text, with no byte order mark. Bytes that are not UTF-8 are lost. */
export function headText(bytes: Uint8Array): string {
  return decodeBytes(bytes.subarray(0, HEAD_BYTES), markedEncoding(bytes) ?? 'utf-8').trimStart();
}

/** The root element's name in lower case, without its prefix, if the text is markup. */
function rootName(head: string): string | undefined {
  if (!head.startsWith('<')) return undefined;
  return /<(?:[\w.-]+:)?([A-Za-z][\w.-]*)/.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1].toLowerCase() ?? '';
}

/** Tells the format by content alone. */
export function formatOf(bytes: Uint8Array): Format | undefined {
  const [a, b, c] = bytes.subarray(0, 3);
  if (a === 0x50 && b === 0x4b && c < 9) return 'zip';
  if (a === 0x1f && b === 0x8b) return 'gzip';
  if (otherFormat(bytes)) return undefined;
  const head = headText(bytes);
  const root = rootName(head);
  if (root !== undefined) return ['ifcxml', 'iso_10303_28', 'uos'].includes(root) ? 'ifcxml' : undefined;
  return /ISO-10303-21\s*;|^[ \t]*(?:FILE_SCHEMA\s*\(|#\d+\s*=\s*IFC\w+\s*\()/im.test(head) ? 'step' : undefined;
}

/** Why bytes of no readable format are refused, and what to do about it. */
export function refusalOf(bytes: Uint8Array): LintelError {
  const head = headText(bytes);
  const root = rootName(head);
  if (/^[\0\s]*$/.test(head)) {
    const finding = bytes.length === 0 ? 'is empty' : 'holds only blanks or zero bytes';
    return new LintelError('empty-file', `The file ${finding}. Download or export it again.`);
  }
  if (/^version https:\/\/(?:git-lfs|hawser)\.github\.com/.test(head)) {
    return new LintelError(
      'lfs-pointer',
      'This is a Git LFS pointer, not the model itself. Run "git lfs pull", or use the download link of the file.',
    );
  }
  if (/^<!doctype html/i.test(head) || /^(?:html|head|body|script|meta|title|div|h1)$/.test(root ?? '')) {
    return new LintelError(
      'html-page',
      'This is an HTML web page, not a model: perhaps a preview, a sign-in or an error page. Use the direct download link, or download the file and open it.',
    );
  }
  if (IFC5_JSON.test(head)) {
    return new LintelError(
      'not-ifc',
      'This is an IFC5 model (IFCX, .ifcx), a draft format that Lintel does not read. Export it as IFC2X3, IFC4 or IFC4X3.',
    );
  }
  const [, name, advice] = otherFormat(bytes) ?? [];
  if (name) return new LintelError('not-ifc', `This is ${name}, not an IFC model. ${advice}`);
  if (root === 'ids')
    return new LintelError(
      'not-ifc',
      'This is an IDS file, not an IFC model. Open a model, and check it against this file.',
    );
  if (root)
    return new LintelError('not-ifc', `This is XML with the root <${root.slice(0, 40)}>, not ifcXML. ${ASK_FOR_IT}`);
  return new LintelError('not-ifc', `This is not an IFC file: it does not start with "ISO-10303-21;". ${ASK_FOR_IT}`);
}
