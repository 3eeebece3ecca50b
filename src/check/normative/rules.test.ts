import { describe, expect, it } from 'vitest';
import { openRecords, stepText } from '../../testing/files';
import { normativeOutcome, openNamedRecords } from '../../testing/normative';
import { ALIGNMENT_CASES } from '../../testing/normative-cases/alignment';
import { DATA_CASES } from '../../testing/normative-cases/data';
import { SHAPE_CASES } from '../../testing/normative-cases/shapes';
import { openFile } from '../../step/open-file';
import { validate } from '../validate';
import { NORMATIVE_RULES } from './check-normative';

const CASES = [...ALIGNMENT_CASES, ...SHAPE_CASES, ...DATA_CASES];

describe.each(CASES)('%s', (code, records, spoilings, schema) => {
  it('passes sound records', async () => {
    expect(await normativeOutcome(await openNamedRecords(records, schema), code)).toEqual({
      status: 'passed',
      faults: [],
    });
  });

  it.each(spoilings)('fails when %s becomes %s', async (from, to, message) => {
    expect(records).toContain(from);
    const { status, faults } = await normativeOutcome(await openNamedRecords(records.replace(from, to), schema), code);
    expect(status).toBe('failed');
    expect(faults.map((fault) => fault.message).join('\n')).toMatch(message);
  });
});

it('has a case for each rule that is not about the header', () => {
  const tested = new Set([...CASES.map(([code]) => code), 'IFC101', 'SPS001']);
  expect([...tested].sort()).toEqual(NORMATIVE_RULES.map(({ code }) => code));
  expect(tested.size).toBe(69);
});

it.each([
  ['IFC4', 'passed'],
  ['IFC4X3', 'failed'],
  ['IFC4X1', 'failed'],
])('IFC101 on %s is %s', async (schema, status) => {
  expect((await normativeOutcome(await openRecords('#1=IFCMATERIAL($,$,$);', schema), 'IFC101')).status).toBe(status);
});

it('holds only a Coordination View to SPS001', async () => {
  const statusOf = async (view, records) => {
    const text = stepText(records, 'IFC2X3').replace('ReferenceView', view);
    return (await normativeOutcome(await openFile(new TextEncoder().encode(text)), 'SPS001')).status;
  };
  const site = (id) => `#${id}=IFCSITE('s',$,$,$,$,$,$,$,$,$,$,$,$,$);`;
  const building = "#2=IFCBUILDING('b',$,$,$,$,$,$,$,$,$,$,$);";
  const sound = `${site(1)}${building}#3=IFCRELAGGREGATES('r',$,$,$,#1,(#2));`;
  expect(await statusOf('CoordinationView_V2.0', sound)).toBe('passed');
  for (const records of [sound + site(4), site(1), site(1) + building, building]) {
    expect(await statusOf('CoordinationView_V2.0', records)).toBe('failed');
  }
  expect(await statusOf('OtherView', site(1))).toBe('not-applicable');
});

describe('the result', () => {
  it('does not call a rule passed that met nothing, or that names another schema', async () => {
    const records = '#1=IfcAlignment()';
    expect((await normativeOutcome(await openNamedRecords(records), 'GEM001')).status).toBe('not-applicable');
    expect((await normativeOutcome(await openNamedRecords(records, 'IFC4X1'), 'ALB004')).status).toBe('not-applicable');
  });

  it('gives errors for rules and warnings for practices, and counts them by part', async () => {
    const { findings, parts, checks, valid } = await validate(await openNamedRecords('#1=IfcWall()'), {
      normative: true,
    });
    expect(findings.map(({ kind, rule, severity, id }) => [kind, rule, severity, id])).toEqual([
      ['normative', 'SPS005', 'error', 1],
      ['normative', 'SPS007', 'error', 1],
      ['normative', 'PJS101', 'warning', null],
    ]);
    expect(parts.map(({ part, errors, warnings }) => `${part} ${errors} ${warnings}`)).toEqual([
      'syntax 0 0',
      'schema 0 0',
      'normative 2 0',
      'practice 0 1',
    ]);
    expect([valid, checks.length]).toEqual([false, 69]);
  });

  it('says what it could not read', async () => {
    const { notes, checks } = await validate(await openNamedRecords('#1=IfcPolyLoop(Polygon=(#7,#8,#9))'), {
      normative: true,
    });
    expect(notes).toContain('GEM111 left out 1 record whose geometry could not be read.');
    expect(checks.find(({ rule }) => rule === 'GEM111').status).toBe('not-applicable');
  });

  it('reports a misnamed standard set once', async () => {
    const file = await openNamedRecords("#1=IfcPropertySet(Name='Pset_Mine')");
    const { findings } = await validate(file, { rules: true, normative: true });
    expect(findings.filter(({ message }) => message.includes('Pset_Mine')).map(({ rule }) => rule)).toEqual(['PSE001']);
  });

  it('sees edits', async () => {
    const file = await openNamedRecords("#1=IfcProject()\n#2=IfcMaterial(Name='#1')");
    const unused = async () => (await normativeOutcome(file, 'IFC106')).faults.map(({ id }) => id);
    expect(await unused()).toEqual([2]);
    file.apply(new Map([[3, new TextEncoder().encode("#3=IFCRELASSOCIATESMATERIAL('r',$,$,$,(#1),#2);")]]));
    expect(await unused()).toEqual([]);
  });
});
