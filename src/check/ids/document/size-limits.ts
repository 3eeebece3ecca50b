import { LintelError } from '../../../base/errors';
import { patternSize } from '../pattern/compile-pattern';
import { FACET_SHAPES } from './facet-shapes';
import { constraintValues, type Facet, type IdsDocument } from './model';

/** A facet can be written in ten bytes and a pattern can spell out thousands of parts, so the file's size says too little. */
const MAX_SPECIFICATIONS = 50_000;
const MAX_FACETS = { inOne: 5_000, inAll: 150_000 };
const MAX_PATTERN_PARTS = { inOne: 1_000_000, inAll: 10_000_000 };

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

function refuseOver(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const message = `The IDS has more than ${limit.toLocaleString('en')} ${what}, which is the limit. Split it.`;
  throw new LintelError('too-large', message);
}

function checkCounts(counts: number[], limits: { inOne: number; inAll: number }, what: string): void {
  for (const count of counts) refuseOver(count, limits.inOne, `${what} in one specification`);
  refuseOver(sum(counts), limits.inAll, what);
}

function patternsOf(facet: Facet): string[] {
  const values = FACET_SHAPES[facet.kind].parameters.map((parameter) => facet[parameter]);
  return values.flatMap((value) => (typeof value === 'object' ? constraintValues(value, 'pattern') : []));
}

/** Throws `too-large` for a document that would take too much time or memory to check with. */
export function checkIdsSize({ specifications }: IdsDocument): void {
  refuseOver(specifications.length, MAX_SPECIFICATIONS, 'specifications');
  const facetLists = specifications.map(({ applicability, requirements }) => [...applicability, ...requirements]);
  const facetCounts = facetLists.map((facets) => facets.length);
  checkCounts(facetCounts, MAX_FACETS, 'facets');
  const partCounts = facetLists.map((facets) => sum(facets.flatMap(patternsOf).map(patternSize)));
  checkCounts(partCounts, MAX_PATTERN_PARTS, 'parts of patterns, with their repeats spelt out,');
}
