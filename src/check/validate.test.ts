import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openFile } from '../step/open-file';
import { openRecords } from '../testing/files';
import { entityChecker } from './entity-faults';
import { LISTED_OF_A_SORT } from './findings';
import { groupFindings } from './group-findings';
import { owningElement } from './owning-element';
import { validate } from './validate';

const NAMELESS = '#1=IFCMATERIAL($,$,$);';
const bytesOf = (text: string) => new TextEncoder().encode(text);
const openSample = () => openFile(readFileSync(new URL('../../public/sample.ifc', import.meta.url)));
const nameless = (count: number) =>
  Array.from({ length: count }, (_, at) => `#${at + 1}=IFCMATERIAL($,$,$);`).join('\n');

describe('validate', () => {
  it('finds nothing in the sample building', async () => {
    expect(await validate(await openSample(), { rules: true })).toMatchObject({ valid: true, findings: [], notes: [] });
  });

  it('gives the place of a fault, and with fields its record', async () => {
    const { valid, findings } = await validate(await openRecords("#7=IFCMATERIAL('Oak',12,$);"), { fields: true });
    expect(valid).toBe(false);
    expect(findings).toEqual([
      {
        ...{ severity: 'error', kind: 'schema', code: 'wrong-type', id: 7, class: 'IfcMaterial', name: 'Oak', line: 8 },
        ...{ attribute: 'Description', rule: null, message: 'Description must be text (IfcText), but is 12.' },
        record: { before: "#7=IFCMATERIAL('Oak',", marked: '12', after: ',$);' },
      },
    ]);
  });

  it('counts a flood in full, lists a part of it, says so, and still lists what follows', async () => {
    const validation = await validate(await openRecords(`${nameless(LISTED_OF_A_SORT + 5)}#9999=IFCCURVE();`));
    expect(validation).toMatchObject({ errors: LISTED_OF_A_SORT + 6, omitted: [{ code: 'required', count: 5 }] });
    expect(validation.notes.at(-1)).toMatch(/^5 findings counted but not listed/);
    expect(
      groupFindings(validation, 'problem').map(({ title, total, findings }) => [title, total, findings.length]),
    ).toEqual([
      ['Required value missing: IfcMaterial.Name', LISTED_OF_A_SORT + 5, LISTED_OF_A_SORT],
      ['Abstract class: IfcCurve', 1, 1],
    ]);
  });

  it('says that the rules of another schema were not checked', async () => {
    const { findings, notes } = await validate(await openRecords('#1=IFCDIRECTION((0.,0.));', 'IFC4X1'), {
      rules: true,
    });
    expect(findings).toEqual([]);
    expect(notes).toEqual([expect.stringMatching(/rules .* of "IFC4X1" were not checked/)]);
  });

  it('only warns where it has no table of the declared schema', async () => {
    expect(await validate(await openRecords(NAMELESS, 'IFC2X2_FINAL'))).toMatchObject({ valid: true, warnings: 1 });
    expect(await validate(await openRecords(NAMELESS, 'IFC2X3'))).toMatchObject({ valid: false, errors: 1 });
  });

  it('sees edits, as does the check of one object', async () => {
    const file = await openRecords(NAMELESS);
    const check = entityChecker(file);
    expect(check(1)).toMatchObject([{ code: 'required' }]);
    file.apply(
      new Map([
        [1, bytesOf("#1=IFCMATERIAL('Oak',$,$);")],
        [2, bytesOf('#2=IFCDIRECTION((0.,0.));')],
      ]),
    );
    expect(check(1)).toEqual([]);
    expect(check(2)).toMatchObject([{ rule: 'IfcDirection.MagnitudeGreaterZero' }]);
    expect((await validate(file, { rules: true })).findings).toMatchObject([{ id: 2, line: undefined }]);
  });

  it('reports progress, and stops when cancelled or when the model changes', async () => {
    const file = await openRecords(nameless(3000));
    const controller = new AbortController();
    const seen: number[] = [];
    const pause = async () => controller.signal.throwIfAborted();
    const report = (fraction: number) => seen.push(fraction) === 3 && controller.abort(new Error('stopped'));
    await expect(validate(file, {}, { report, pause })).rejects.toThrow('stopped');
    expect(seen[0] < seen[1] && seen[1] < seen[2] && seen[2] < 1).toBe(true);
    const edit = async () => file.apply(new Map([[1, null]]));
    await expect(validate(file, {}, { pause: edit })).rejects.toMatchObject({ code: 'model-changed' });
  });
});

describe('owningElement', () => {
  it('leads from a shape, a placement or a property to its element, and from a unit to none', async () => {
    const file = await openSample();
    const wall = file.ofClass('IfcWall').at(-1)!;
    const [solid] = wall.ref('Representation')!.refs('Representations')[0].refs('Items');
    const [quantity] = wall
      .inverse('IsDefinedBy')
      .flatMap((relation) => relation.ref('RelatingPropertyDefinition')!.refs('Quantities'));
    const parts = [wall, solid, wall.ref('ObjectPlacement')!, quantity];
    expect(parts.map(({ id }) => owningElement(file, id))).toEqual(parts.map(() => wall.id));
    expect(owningElement(file, file.idsOfClass('IfcUnitAssignment')[0])).toBeUndefined();
  });
});
