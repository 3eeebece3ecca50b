import { elementIds, findByGuid } from '../../model/elements';
import type { StepFile } from '../../step/step-file';
import type { Entity } from '../../step/entity';
import type { TextSpan } from '../parse-query';
import type { Remark } from './query-warnings';

/** A GlobalId holds 128 bits, so its first character is at most 3. A text field may drop the breaks between them. */
const IDENTIFIER = /#\d+|[0-3][\w$]{21}/g;
const SEPARATORS = /^[\s,;|'"“”[\]]*$/;
const NAMED_MISSES = 3;

type Identifier = TextSpan & { text: string };

/** The GlobalIds and record numbers of a text that holds nothing else. */
export function identifiersIn(text: string): Identifier[] {
  if (!SEPARATORS.test(text.replace(IDENTIFIER, ''))) return [];
  return Array.from(text.matchAll(IDENTIFIER), (match) => ({
    text: match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
}

const isNumber = ({ text }: Identifier): boolean => text.startsWith('#');

export function identifierQuery(identifiers: Identifier[]): string {
  const numbers = identifiers.filter(isNumber).map(({ text }) => text.slice(1));
  const guids = identifiers.filter((each) => !isNumber(each)).map(({ text }) => text);
  const lists = Object.entries({ guid: guids, stepid: numbers }).filter(([, values]) => values.length > 0);
  return lists.map(([key, values]) => `${key}=${values.join(';')}`).join(' or ');
}

function recordOf(file: StepFile, identifier: Identifier): Entity | undefined {
  return isNumber(identifier)
    ? file.entity(Number(identifier.text.slice(1)))
    : findByGuid(file, identifier.text, 'all');
}

/** Says which identifiers are no element's. For one that is another record's, it gives that record. */
export function unknownIdentifiers(files: readonly StepFile[], identifiers: Identifier[]): Remark | undefined {
  const elements = files.map((file) => new Set(elementIds(file)));
  const missing = identifiers.filter(
    (each) => !files.some((file, at) => elements[at].has(recordOf(file, each)?.id ?? -1)),
  );
  if (missing.length === 0) return undefined;
  const [{ text, ...span }] = missing;
  if (identifiers.length > 1) {
    const named = missing.slice(0, NAMED_MISSES).map((each) => each.text);
    const counts = [missing, identifiers].map(({ length }) => length.toLocaleString('en'));
    const list = named.join(', ') + (missing.length > NAMED_MISSES ? ' and more' : '');
    return { ...span, message: `No element was found for ${counts.join(' of the ')}: ${list}` };
  }
  const records = files.map((file) => recordOf(file, missing[0]));
  const file = records.findIndex(Boolean);
  if (file < 0)
    return { ...span, message: isNumber(missing[0]) ? `There is no record ${text}` : 'Nothing has this GlobalId' };
  const { id, className } = records[file]!;
  return { ...span, message: `This is no element, but an ${className}`, record: { file, id } };
}
