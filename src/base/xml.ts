import { SaxesParser, type SaxesTagNS } from 'saxes';
import { BARE_AMPERSAND, escapingBareAmpersands } from './bare-ampersands';
import { decodeBytes, decodeInChunks, encodingNamed, isValidIn, markedEncoding } from './encodings';
import { LintelError } from './errors';
import { checkXmlSize, LIMITS } from './limits';

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** By name as written (`xsi:type`). Namespace declarations are left out. */
  attributes: ReadonlyMap<string, string>;
  children: XmlElement[];
  /** The element's own text and CDATA, untrimmed. */
  text: string;
  /** How much of its parent's `text` comes before it. */
  textOffset: number;
  /** The comments just before its start tag and its end tag. The root also has those after it. */
  comments?: string[];
  line: number;
}

/** Most elements have none, and a map for each would double the size of the tree. */
const NO_ATTRIBUTES: XmlElement['attributes'] = new Map();

/** XML that is not well-formed. */
export class XmlError extends LintelError {
  constructor(
    readonly line: number,
    readonly reason: string,
  ) {
    super('bad-xml', `The XML cannot be read at line ${line}: ${reason}. Correct it, or export it again.`);
  }
}

/** Turns a complaint of the parser into ours. */
export function xmlError(error: Error, line: number): XmlError {
  const reason = error.message.replace(/^\d+:\d+: |\.$/g, '');
  return new XmlError(
    line,
    reason === 'undefined entity' ? 'it uses an entity, and entities are not expanded' : reason,
  );
}

export function checkXmlDepth(depth: number, limit: number): void {
  if (depth <= limit) return;
  throw new LintelError('too-deep', `The XML nests elements more than ${limit} deep, which is the limit.`);
}

/** The encoding that the file marks or declares; `undefined` if that is missing or untrue and it is not UTF-8. */
export function xmlEncoding(bytes: Uint8Array): string | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  // Editors save as UTF-8 and leave the declaration as it was, and legacy text is all but never valid UTF-8.
  if (isValidIn(bytes, 'utf-8')) return 'utf-8';
  const head = decodeBytes(bytes.subarray(0, 256), 'utf-8');
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  return declared && !/^utf/i.test(declared) ? encodingNamed(declared) : undefined;
}

/** Feeds the parser, forgiving blank lines before the declaration. */
export function writeXml(parser: { line: number; write(text: string): unknown }, chunks: Iterable<string>): void {
  let started = false;
  for (const chunk of chunks) {
    const text: string = started ? chunk : chunk.trimStart();
    parser.line += chunk.slice(0, chunk.length - text.length).split('\n').length - 1;
    started ||= text !== '';
    parser.write(text);
  }
}

function chunksOf(source: Uint8Array | string): Iterable<string> {
  if (typeof source === 'string') return [source];
  const encoding = xmlEncoding(source);
  if (encoding) return decodeInChunks(source, encoding);
  const line = decodeBytes(source, 'utf-8')
    .split('\uFFFD', 1)[0]
    .split(/\r\n?|\n/).length;
  throw new XmlError(line, 'its text is not UTF-8, and it declares no other encoding');
}

function elementOf(tag: SaxesTagNS, line: number, textOffset: number): XmlElement {
  const own = Object.values(tag.attributes).filter(({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns');
  const attributes = own.length > 0 ? new Map(own.map(({ name, value }) => [name, value])) : NO_ATTRIBUTES;
  return { name: tag.local, namespace: tag.uri, attributes, children: [], text: '', textOffset, line };
}

/** The root element of a small document. Only XML's five own entities are known. Throws `LintelError`. */
export function parseXml(source: Uint8Array | string): XmlElement {
  checkXmlSize(source.length);
  const parser = new SaxesParser({ xmlns: true });
  const open: Pick<XmlElement, 'children' | 'text' | 'comments'>[] = [{ children: [], text: '' }];
  const addText = (text: string): void => void (open.at(-1)!.text += text);
  const comments: string[] = [];
  const giveComments = (owner: (typeof open)[number]): void => {
    if (comments.length > 0) owner.comments = (owner.comments ?? []).concat(comments.splice(0));
  };
  let nodes = 0;
  const countNode = (): void => {
    if (++nodes <= LIMITS.xmlTreeNodes) return;
    const limit = LIMITS.xmlTreeNodes.toLocaleString('en');
    throw new LintelError('too-large', `The XML has more than ${limit} tags and attributes, which is the limit.`);
  };
  const refuseAmpersand = (): never => {
    throw new XmlError(parser.line, BARE_AMPERSAND);
  };
  let line = 1;
  parser.on('attribute', countNode);
  parser.on('error', (error) => {
    throw xmlError(error, parser.line);
  });
  // The parser has read one character past the name, which may be a line end.
  parser.on('opentagstart', () => (line = parser.line - (parser.column === 0 ? 1 : 0)));
  parser.on('opentag', (tag) => {
    countNode();
    const element = elementOf(tag, line, open.at(-1)!.text.length);
    giveComments(element);
    open.at(-1)!.children.push(element);
    checkXmlDepth(open.push(element) - 1, LIMITS.xmlNesting);
  });
  parser.on('closetag', () => giveComments(open.pop()!));
  parser.on('comment', (comment) => comments.push(comment));
  parser.on('text', addText);
  parser.on('cdata', addText);
  writeXml(parser, escapingBareAmpersands(chunksOf(source), refuseAmpersand));
  parser.close();
  const [root] = open[0].children;
  giveComments(root);
  return root;
}
