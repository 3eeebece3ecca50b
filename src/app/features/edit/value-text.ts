import type { EditValue } from '../../../author/edit/edit';
import type { Scalar } from '../../../model/plain-value';
import type { FieldState } from '../../../panels/edit/field';

type Kind = FieldState['kind'];

export const VALUE_HINTS: Partial<Record<Kind, string>> = {
  list: 'One value a line',
  bounded: 'Lower ~ upper',
  table: 'One “when = value” a line',
};

const scalarText = (value: Scalar | undefined): string =>
  value === true ? 'True' : value === false ? 'False' : String(value ?? '');

/** A value in full, for a text field. */
export function editableText(value: EditValue | undefined): string {
  if (value === null || typeof value !== 'object') return scalarText(value);
  if (Array.isArray(value)) return value.map(scalarText).join('\n');
  if ('lower' in value) return `${scalarText(value.lower)} ~ ${scalarText(value.upper)}`.trim();
  return value.defining.map((when, at) => `${scalarText(when)} = ${scalarText(value.defined[at])}`).join('\n');
}

/** The reverse. Its parts stay text: the edit turns them into the data type, or says why it cannot. */
export function parseValue(text: string, kind: Kind): EditValue {
  const lines = text.split('\n').filter((line) => line.trim());
  const halves = (line: string, sign: string): [Scalar, Scalar] => {
    const [first, ...rest] = line.split(sign);
    return [first.trim() || null, rest.join(sign).trim() || null];
  };
  switch (kind) {
    case 'list':
    case 'enumerated':
      return lines;
    case 'bounded': {
      const [lower, upper] = halves(text, '~');
      return { lower, upper };
    }
    case 'table': {
      const pairs = lines.map((line) => halves(line, '='));
      return { defining: pairs.map(([when]) => when), defined: pairs.map(([, value]) => value) };
    }
    default:
      return text === '' ? null : text;
  }
}
