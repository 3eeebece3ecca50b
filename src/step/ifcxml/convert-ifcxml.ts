import { SaxesParser } from 'saxes';
import { BARE_AMPERSAND, escapingBareAmpersands } from '../../base/bare-ampersands';
import { decodeInChunks } from '../../base/encodings';
import { capWarnings, LintelError, type Warning } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import type { OpenOptions } from '../open-step';
import { cutOffWarning } from '../scan-warnings';
import { checkXmlDepth, writeXml, xmlError } from '../../base/xml';
import { documentFrame, type XmlAttributes, type XmlFrame } from './frames';
import { XmlRecordWriter } from './record-writer';
import { encodingOf, surveyIfcXml } from './survey-ifcxml';

const MOST_DISTINCT_WARNINGS = 1000;
/** Exporters copy control characters from names into XML. The structure is sound all the same. */
const HARMLESS_ERROR = /disallowed character\.|malformed character entity/;

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

function sortAttributes(written: Record<string, string>): XmlAttributes {
  const attributes: XmlAttributes = { values: [], meta: {} };
  for (const name in written) {
    if (name.startsWith('xmlns')) continue;
    const local = withoutPrefix(name);
    // IFC's own attributes start with a capital, and those of the encoding do not.
    if (local[0] <= 'Z') attributes.values.push([local, written[name]]);
    else attributes.meta[local] = written[name];
  }
  return attributes;
}

function* reporting(chunks: Iterable<string>, total: number, onProgress: OpenOptions['onProgress']): Generator<string> {
  let done = 0;
  for (const chunk of chunks) {
    yield chunk;
    onProgress?.(Math.min(1, (done += chunk.length) / total));
  }
}

/** Rewrites ifcXML of either style as STEP, element by element, with no tree of the whole document. */
export async function convertIfcXml(
  bytes: Uint8Array,
  options: OpenOptions,
): Promise<{ step: Uint8Array; warnings: Warning[] }> {
  const { encoding, warnings } = await encodingOf(bytes, options.encoding);
  const { largestId, schemas } = await surveyIfcXml(bytes, encoding);
  const parser = new SaxesParser();
  const firstLines = new Map<string, number>();
  const warn = (message: string): void => {
    if (!firstLines.has(message) && firstLines.size < MOST_DISTINCT_WARNINGS) firstLines.set(message, parser.line);
  };
  const header = new Map<string, string>();
  const writer = new XmlRecordWriter(schemas[0], largestId, header);
  const frames: XmlFrame[] = [documentFrame({ schema: schemas[0], schemas, writer, header, warn })];

  let justOpened = false;
  const addText = (text: string): void => frames.at(-1)!.addText?.(text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    checkXmlDepth(frames.length, LIMITS.ifcXmlNesting);
    justOpened = true;
    frames.push(frames.at(-1)!.open(withoutPrefix(name), sortAttributes(attributes)));
  });
  parser.on('closetag', () => {
    justOpened = false;
    frames.pop()!.close?.();
  });
  parser.on('error', (error) => {
    if (!HARMLESS_ERROR.test(error.message)) throw xmlError(error, parser.line);
    warn('The text has a character that XML forbids');
  });
  const chunks = reporting(decodeInChunks(bytes, encoding), bytes.length, options.onProgress);
  const warnOfAmpersand = (): void => warn(`In some text ${BARE_AMPERSAND}, and was read as itself`);
  writeXml(parser, escapingBareAmpersands(chunks, warnOfAmpersand));

  const { line } = parser;
  const isCutOff = frames.length > 1;
  if (isCutOff) {
    // An element that was only just opened has lost its text, and must not pass for an empty one.
    if (justOpened && frames.at(-1)!.addText) frames.pop();
    for (const frame of frames.reverse()) frame.close?.();
    warnings.unshift(cutOffWarning(line));
  }
  const step = writer.finish();
  if (writer.isEmpty)
    throw new LintelError('no-records', 'The ifcXML file holds no IFC entities. Download or export it again.');
  warnings.push(
    ...capWarnings([...firstLines], ([message, first]) => ({
      code: 'ifcxml',
      message: `${message} (first on line ${first}).`,
      line: first,
    })),
    ...capWarnings(isCutOff ? [] : writer.danglingNames, (name) => ({
      code: 'ifcxml',
      message: `The file refers to "${name}", which it does not define.`,
    })),
  );
  return { step, warnings };
}
