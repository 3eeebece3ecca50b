import { perFile } from '../../step/per-file';
import { valuesStart } from '../../step/quick-values';
import type { StepFile } from '../../step/step-file';

/** How exact a file's geometry is. Each is 0 where nothing shows that it is less than exact. */
export interface FilePrecision {
  /** What its contexts state, in its length unit. */
  stated: number;
  /** The step to which its coordinates are rounded, in its length unit. */
  coordinateStep: number;
  /** The step to which its directions are rounded. */
  directionStep: number;
}

export const EXACT: FilePrecision = { stated: 0, coordinateStep: 0, directionStep: 0 };

const SAMPLED_RECORDS = 200;
const SAMPLED_BYTES = 200;
/** This many different numbers must end on a digit to show that it is where they were rounded. */
const LEAST_COORDINATES = 6;
const LEAST_DIRECTIONS = 2;
/** A number such as 12.3456, which nobody would choose, counts as this many. */
const COMPUTED_WEIGHT = 3;
/** Of those: how many may be longer, as where an exporter writes a few placements in full. */
const LONGER_SHARE = 0.2;
/** Numbers with fewer digits were chosen, not rounded. */
const LEAST_SIGNIFICANT_DIGITS = 6;
const LEAST_DIRECTION_DECIMALS = 3;
const REAL = /\d+\.\d*(?:E[-+]?\d+)?/gi;
const decoder = new TextDecoder();

interface Digits {
  value: number;
  significant: number;
  /** Below zero for a number such as 1200. */
  decimals: number;
  /** Sizes that people choose mostly end in 5, so that proves nothing. */
  endsInFive: boolean;
}

export const precisionOf = perFile((file): FilePrecision => {
  const contexts = file.ofClass('IfcGeometricRepresentationContext');
  const stated = contexts.reduce((most, context) => Math.max(most, context.number('Precision') ?? 0), 0);
  const coordinates = sampleNumbers(file, /^IFCCARTESIANPOINT/i);
  const byDecimals = lastDigits(coordinates, 'decimals', 0, LEAST_COORDINATES);
  const bySignificance = lastDigits(coordinates, 'significant', LEAST_SIGNIFICANT_DIGITS, LEAST_COORDINATES);
  const directions = sampleNumbers(file, /^IFCDIRECTION$/i).filter(({ value }) => value < 1);
  return {
    stated,
    coordinateStep: coarsestStep([...byDecimals, ...bySignificance]),
    directionStep: coarsestStep(lastDigits(directions, 'decimals', LEAST_DIRECTION_DECIMALS, LEAST_DIRECTIONS)),
  };
});

const coarsestStep = (numbers: Digits[]): number =>
  numbers.reduce((most, { decimals }) => Math.max(most, 10 ** -decimals), 0);

const looksComputed = ({ significant, decimals }: Digits): boolean => significant >= 5 && decimals > 0;

/** The numbers of the length at which the file's numbers stop, if many have that length and hardly any are longer. */
function lastDigits(numbers: Digits[], length: 'decimals' | 'significant', shortest: number, enough: number): Digits[] {
  const lengths = [...new Set(numbers.map((digits) => digits[length]))].sort((a, b) => a - b);
  for (const count of lengths.filter((one) => one >= shortest)) {
    const witnesses = numbers.filter((digits) => digits[length] === count && !digits.endsInFive);
    const longer = numbers.filter((digits) => digits[length] > count);
    const weight = witnesses.reduce((sum, digits) => sum + (looksComputed(digits) ? COMPUTED_WEIGHT : 1), 0);
    if (weight >= enough && longer.length <= witnesses.length * LONGER_SHARE) return witnesses;
  }
  return [];
}

/** The different numbers at the start of some records of these classes, from all over the file. */
function sampleNumbers(file: StepFile, keyword: RegExp): Digits[] {
  const { index, bytes } = file;
  const isWanted = index.keywords.map((name) => keyword.test(name));
  const stride = Math.ceil(index.count / SAMPLED_RECORDS);
  const values = new Set<number>();
  for (let first = 0; first < index.count; first += stride) {
    const last = Math.min(first + Math.min(stride, SAMPLED_RECORDS), index.count) - 1;
    let row = first;
    while (row < last && !isWanted[index.classes[row]]) row++;
    if (!isWanted[index.classes[row]]) continue;
    const start = valuesStart(file, row);
    const end = Math.min(index.ends[row], start + SAMPLED_BYTES);
    const reals = decoder.decode(bytes.subarray(start, end)).match(REAL) ?? [];
    for (const real of end < index.ends[row] ? reals.slice(0, -1) : reals) values.add(Number(real));
  }
  return [...values].filter((value) => value > 0 && value < Infinity).map(digitsOf);
}

function digitsOf(value: number): Digits {
  const [mantissa, exponent] = value.toExponential().split('e');
  const significant = Math.max(1, mantissa.length - 1);
  return { value, significant, decimals: significant - 1 - Number(exponent), endsInFive: mantissa.endsWith('5') };
}
