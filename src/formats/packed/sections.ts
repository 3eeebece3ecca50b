/** The body of a binary entry: a line of JSON, and then the arrays that it lists, each at a multiple of 8 bytes. */
import { bytesOf } from '../../base/bytes';

const ARRAY_TYPES = { u8: Uint8Array, u16: Uint16Array, u32: Uint32Array, i32: Int32Array, f64: Float64Array };
const ALIGNMENT = 8;
const LINE_FEED = 10;

type TypeName = keyof typeof ARRAY_TYPES;
type NumberArray = InstanceType<(typeof ARRAY_TYPES)[TypeName]>;

interface SectionHeader {
  values: object;
  arrays: [name: string, type: TypeName, length: number][];
}

const paddingAfter = (length: number): number => (ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT;
const typeOf = (value: unknown): TypeName | undefined =>
  (Object.keys(ARRAY_TYPES) as TypeName[]).find((type) => value instanceof ARRAY_TYPES[type]);

/** An object of typed arrays and JSON values, as pieces to be put end to end. The arrays are not copied. */
export function encodeSections(fields: object): Uint8Array[] {
  const entries = Object.entries(fields);
  const arrays = entries.filter((entry): entry is [string, NumberArray] => typeOf(entry[1]) !== undefined);
  const header: SectionHeader = {
    values: Object.fromEntries(entries.filter(([, value]) => !typeOf(value))),
    arrays: arrays.map(([name, array]) => [name, typeOf(array)!, array.length]),
  };
  return [
    new TextEncoder().encode(`${JSON.stringify(header)}\n`),
    ...arrays.map(([, array]) => bytesOf(array)),
  ].flatMap((piece) => [piece, new Uint8Array(paddingAfter(piece.length))]);
}

/** The arrays are views of `bytes`, which must be all of their buffer. It throws for what is not of this form. */
export function decodeSections(bytes: Uint8Array<ArrayBuffer>): Record<string, unknown> {
  let at = bytes.indexOf(LINE_FEED) + 1;
  const { values, arrays } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at))) as SectionHeader;
  const views = arrays.map(([name, type, length]) => {
    at += paddingAfter(at);
    const view = new ARRAY_TYPES[type](bytes.buffer, at, length);
    at += view.byteLength;
    return [name, view] as const;
  });
  return { ...values, ...Object.fromEntries(views) };
}
