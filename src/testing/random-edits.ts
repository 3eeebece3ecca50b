import fc from 'fast-check';
import type { Edit } from '../author/edit/edit';
import { editorOf } from '../author/edit/editor';
import { propertiesOf } from '../model/properties';
import { LintelError } from '../base/errors';
import type { StepFile } from '../step/step-file';

const CLASSES = ['IfcWall', 'IfcBeam', 'IfcDoor', 'IfcStair', 'IfcValve', 'IfcBuildingElementProxy'];

/** Series of edits of every kind on a file's own elements and properties. Some of them will be refused. */
export function randomEdits(file: StepFile): fc.Arbitrary<Edit[]> {
  const all = [...file.ofClass('IfcElement'), ...file.ofClass('IfcTypeProduct').slice(0, 3)];
  const stride = Math.ceil(all.length / 12);
  const pool = all.filter((_, at) => at % stride === 0);
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(..."'\\#;(),$"), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
    maxLength: 12,
  });
  const value = fc.oneof(text, fc.double({ min: 0, max: 1e9, noNaN: true }), fc.nat(), fc.boolean());
  const shared = fc.constantFrom('split' as const, 'all' as const);
  const word = fc.constantFrom('One', 'Two');
  const edit = fc.constantFrom(...pool).chain((first) => {
    const elements = fc
      .subarray(pool, { maxLength: Math.min(2, pool.length) })
      .map((others) => [first, ...others].map(({ id }) => id));
    const fresh = [
      { set: 'One', name: 'Two' },
      { set: 'Two', name: ['One', 'Two'] },
    ];
    const keys = fc.constantFrom(...fresh, ...propertiesOf(first).map(({ set, name }) => ({ set, name })));
    return keys.chain(({ set, name }) => {
      const of = (op: Edit['op'], fixed: object, fields: object = {}): fc.Arbitrary<Edit> =>
        fc.record({ elements, ...fields }).map((drawn) => ({ op, ...fixed, ...drawn }) as Edit);
      return fc.oneof(
        { weight: 4, arbitrary: of('set-property', { set, name }, { value, shared }) },
        of('set-attribute', {}, { attribute: fc.constantFrom('Name', 'Description', 'Tag'), value: text }),
        of('remove-property', { set, name }, { shared }),
        of('remove-set', { set }, { shared }),
        of('rename-set', { set }, { to: word, shared }),
        of('set-classification', {}, { system: word, code: word }),
        of('remove-classification', {}, { system: word }),
        of('set-class', {}, { class: fc.constantFrom(...CLASSES) }),
        of(
          'set-container',
          {},
          { container: fc.constantFrom(0, ...file.idsOfClass('IfcSpatialStructureElement').slice(0, 5)) },
        ),
      );
    });
  });
  return fc.array(edit, { minLength: 1, maxLength: 12, size: 'max' });
}

/** Applies each edit that is not refused, and calls `afterEach` with it. */
export async function applyAllowed(file: StepFile, edits: Edit[], afterEach?: (edit: Edit) => void): Promise<void> {
  const editor = await editorOf(file);
  for (const edit of edits) {
    try {
      editor.apply(edit);
    } catch (error) {
      if (error instanceof LintelError) continue;
      throw error;
    }
    afterEach?.(edit);
  }
}
