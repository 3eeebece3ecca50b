import { elementIds, guidOf, typeOf } from '../model/elements';
import type { Entity } from '../step/entity';
import type { StepFile } from '../step/step-file';
import { isGuidKey, isWholeGuid, parseGuidFilter } from './guid-filter';
import { keyReader, type KeyValue } from './keys';
import type { Pace } from '../base/progress';
import { eachElement } from './pace';
import { parseQuery, QueryError, type Query } from './parse-query';
import { measuredFilter } from './unit-suffix';
import {
  isIntegerType,
  numberInFilter,
  parseTypedNumber,
  parseValueFilter,
  scalarsOf,
  separatorAdvice,
} from './value-filter';

export type ElementTest = (element: Entity) => boolean;

const ORDERINGS = {
  '<': (value: number, limit: number) => value < limit,
  '<=': (value: number, limit: number) => value <= limit,
  '>': (value: number, limit: number) => value > limit,
  '>=': (value: number, limit: number) => value >= limit,
};

/** Classes that IFC 4.3 renamed, so that one query serves models of any schema. */
const RENAMED_CLASSES = new Map([
  ['ifcbuildingelement', 'IfcBuiltElement'],
  ['ifcbuiltelement', 'IfcBuildingElement'],
]);

function wordTest(file: StepFile, word: string, quoted: boolean): ElementTest {
  const wanted = word.toLowerCase().normalize();
  const definition = quoted
    ? undefined
    : (file.schema.entity(word) ?? file.schema.entity(RENAMED_CLASSES.get(wanted) ?? ''));
  if (definition) return (element) => element.is(definition.name);
  const holds = (text: string | undefined): boolean => text?.toLowerCase().normalize().includes(wanted) ?? false;
  const isGuid = isWholeGuid(word);
  return (element) =>
    holds(element.text('Name')) ||
    holds(element.text('LongName')) ||
    holds(element.text('Tag')) ||
    (isGuid ? guidOf(element) === word : holds(guidOf(element))) ||
    holds(typeOf(element)?.text('Name')) ||
    (!quoted && element.className.toLowerCase() === wanted);
}

/** Exporters write a field that was left blank as empty text. */
const isFilledIn = ({ value }: KeyValue): boolean => scalarsOf(value).some((scalar) => String(scalar).trim() !== '');

function comparisonTest(comparison: Query & { kind: 'comparison' }): ElementTest {
  const { key, operator, filter } = comparison;
  const read = keyReader(key);
  const measured = measuredFilter(filter);
  if (operator === '=' || operator === '!=') {
    if (filter.trim() === '') return (element) => read(element).some(isFilledIn) === (operator === '=');
    if (isGuidKey(key)) {
      const passesGuid = parseGuidFilter(filter);
      return (element) => passesGuid(guidOf(element)) === (operator === '=');
    }
    const [passesReal, passesInteger] = [false, true].map((integers) => parseValueFilter(filter, { integers }));
    const passesConverted = parseValueFilter(measured?.numbers ?? '');
    const passes = (own: KeyValue): boolean =>
      (isIntegerType(own.dataType) ? passesInteger : passesReal)(own.value) || passesConverted(measured?.convert(own));
    return (element) => read(element).some(passes) === (operator === '=');
  }
  const number = measured?.numbers ?? filter;
  const limit = parseTypedNumber(number);
  if (limit === undefined) {
    const problem = separatorAdvice(number) ?? `"${operator}" needs a number, such as 200 or 200mm, not "${filter}"`;
    throw new QueryError(problem, comparison);
  }
  const holds = ORDERINGS[operator];
  const numbersOf = (own: KeyValue): number[] =>
    measured?.convert(own) ?? scalarsOf(own.value).flatMap((scalar) => numberInFilter(scalar) ?? []);
  return (element) => read(element).some((own) => numbersOf(own).some((number) => holds(number, limit)));
}

/** Programs write `guid=A or guid=B or …` for thousands. As one list they cost one look-up an element. */
function joinGuidTerms(alternatives: Query[]): Query[] {
  const asksForGuid = (term: Query): term is Query & { kind: 'comparison' } =>
    term.kind === 'comparison' && term.operator === '=' && isGuidKey(term.key) && isWholeGuid(term.filter);
  const guidTerms = alternatives.filter(asksForGuid);
  if (guidTerms.length === 0) return alternatives;
  const list = { ...guidTerms[0], filter: guidTerms.map(({ filter }) => filter).join(';') };
  return [list, ...alternatives.filter((term) => !asksForGuid(term))];
}

/** Turns a parsed query into a test for the elements of one file. */
export function compileQuery(file: StepFile, query: Query): ElementTest {
  switch (query.kind) {
    case 'word':
      return wordTest(file, query.text, query.quoted);
    case 'comparison':
      return comparisonTest(query);
    case 'not': {
      const test = compileQuery(file, query.term);
      return (element) => !test(element);
    }
  }
  const terms = query.kind === 'or' ? joinGuidTerms(query.terms) : query.terms;
  // Words are cheap to test, and spare most elements the reading of their properties.
  const cheapFirst = terms.toSorted((a, b) => Number(a.kind !== 'word') - Number(b.kind !== 'word'));
  const tests = cheapFirst.map((term) => compileQuery(file, term));
  return query.kind === 'and'
    ? (element) => tests.every((test) => test(element))
    : (element) => tests.some((test) => test(element));
}

/** The elements that match a query, in the order of the file. Throws a `QueryError` for a faulty one. */
export function findElements(file: StepFile, query = ''): Entity[] {
  return file.entities(elementIds(file)).filter(compileQuery(file, parseQuery(query)));
}

/** As `findElements`, in steps that let other work run. */
export async function findIds(file: StepFile, query: string, pace?: Pace): Promise<number[]> {
  const matches = compileQuery(file, parseQuery(query));
  const found: number[] = [];
  await eachElement([{ file, ids: elementIds(file) }], pace, (element) => matches(element) && found.push(element.id));
  return found;
}
