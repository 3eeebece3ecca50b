import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadSchema } from '../../schema/load-schema';
import { LintelError } from '../../base/errors';
import { openFile } from '../../step/open-file';
import { stepText } from '../../testing/files';
import { randomRecords } from '../../testing/random-records';
import { validate } from '../validate';
import { Expectations } from './expected';
import { QuickMatch } from './quick-match';
import { recordFaults } from './records';

const open = (text: string) => openFile(new TextEncoder().encode(text));

async function faultsOf(text: string) {
  const { findings } = await validate(await open(text));
  return findings.map(({ severity, code, attribute }) => [severity, code, attribute].filter(Boolean).join(' '));
}

const GUID = "'0123456789012345678901'";
const POINT = '#1=IFCCARTESIANPOINT((0.,0.));';
const property = (value: string) => `#1=IFCPROPERTYSINGLEVALUE('A',$,${value},$);`;

describe('records', () => {
  it.each([
    property('IFCCOMPLEXNUMBER((0.,1.E-05))'),
    property('IFCCOUNTMEASURE(3)'),
    property('IFCLOGICAL(.U.)'),
    property(String.raw`IFCTEXT('it''s \\ \X2\00FC\X0\')`),
    property(`IFCLABEL('${'𝄞'.repeat(255)}')`),
    '#1 = IFCSIUNIT( * , /* why */ .LENGTHUNIT. , $ , .METRE. ) ;',
    `${POINT}#2=IFCPOLYLINE((#1,#1));`,
  ])('accepts %s', async (records) => {
    expect(await faultsOf(stepText(records))).toEqual([]);
  });

  it.each([
    ['#1=IFCBUILTELEMENT($);#2=IFCPOLYLINE((#1,#1));', 'error unknown-class'],
    ['#1=IFCCURVE();', 'error abstract-class'],
    ['#1=IFCMATERIAL($);', 'error attribute-count'],
    ['#1=IFCMATERIAL($,$,$);', 'error required Name'],
    ["#1=IFCMATERIAL('a',*,$);", 'error derived Description'],
    ['#1=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);', 'error derived Dimensions'],
    ['#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.YARD.);', 'error enumeration Name'],
    ["#1=IFCMATERIAL(IFCLABEL('a'),$,$);", 'error wrong-type Name'],
    ['#1=IFCCARTESIANPOINT((0,0.));', 'error wrong-type Coordinates'],
    ['#1=IFCCARTESIANPOINT((0.,$));', 'error wrong-type Coordinates'],
    ['#1=IFCCARTESIANPOINT((0.,0.,0.,0.));', 'error list-size Coordinates'],
    [property('IFCINTEGER(1.)'), 'error wrong-type NominalValue'],
    [property("'untagged'"), 'error wrong-type NominalValue'],
    [property("IFCFONTSTYLE('normal')"), 'error wrong-type NominalValue'],
    [property('IFCBOOLEAN(.U.)'), 'error enumeration NominalValue'],
    [property('IFCCOMPLEXNUMBER((0.))'), 'error list-size NominalValue'],
    [property(`IFCLABEL('${'x'.repeat(256)}')`), 'error text-length NominalValue'],
    [`${POINT}#2=IFCPOLYLINE((#1,#9));`, 'error dangling-reference Points'],
    [`${POINT}#2=IFCVECTOR(#1,1.);`, 'error wrong-type Orientation'],
    [`${POINT}#2=IFCGEOMETRICSET((#1,#1));`, 'error repeated-item Elements'],
    ["#1=IFCPROPERTYENUMERATION('E',(IFCREAL(1.),IFCREAL(1.0)),$);", 'error repeated-item EnumerationValues'],
    ["#1=IFCGROUP('4123456789012345678901',$,$,$,$);", 'error global-id GlobalId'],
    ["#1=IFCGROUP('short',$,$,$,$);", 'error global-id GlobalId'],
    [`#1=IFCGROUP(${GUID},$,$,$,$);#2=IFCGROUP(${GUID},$,$,$,$);`, 'error unique-rule GlobalId'],
    [`#1=IFCOPENINGELEMENT(${GUID},$,$,$,$,$,$,$,$);`, 'error inverse-count VoidsElements'],
    [POINT + POINT, 'error duplicate-id'],
    [`${POINT}\n#2=IFCMATERIAL('a' 'b' x,$,$;`, 'error damaged-record'],
    ['#1=IFCCARTESIANPOINT((1.#INF,0.));', 'error damaged-record Coordinates'],
    ['#1=IFCCARTESIANPOINT((.5,0.));', 'error number-spelling Coordinates'],
    ["#1=IFCMATERIAL('it's',$,$);", 'error apostrophe Name'],
    [String.raw`#1=IFCMATERIAL('C:\temp',$,$);`, 'warning backslash Name'],
    ["#1=IfcMaterial('a',$,$);", 'warning letter-case'],
  ])('finds in %s: %s', async (records, fault) => {
    expect(await faultsOf(stepText(records))).toEqual([fault]);
  });

  it('finds an item that is styled twice', async () => {
    const styled = (id: number) => `#${id}=IFCSTYLEDITEM(#1,(#2),$);`;
    const records = `${POINT}#2=IFCCURVESTYLE($,$,$,$,$);${styled(3)}`;
    expect(await faultsOf(stepText(records))).toEqual([]);
    expect(await faultsOf(stepText(records + styled(4)))).toEqual(['error inverse-count StyledByItem']);
  });
});

describe('the header and the frame', () => {
  it.each([
    ["(''),(''),", "$,(''),", 'error required author'],
    ["(''),(''),", "(''),(),", 'error list-size organization'],
    ["'2;1'", '2', 'error wrong-type implementation_level'],
    ["'Lintel','');", "'Lintel');", 'error attribute-count'],
    [/FILE_DESCRIPTION.*/, '', 'error header-entry'],
    ["'IFC4'", "'IFC9'", 'error unknown-schema schema_identifiers'],
    ['2026-01-01T00:00:00', 'yesterday', 'warning time-stamp time_stamp'],
    ['DATA;', '', 'error file-structure'],
    ['END-ISO-10303-21;', '', 'error file-structure'],
    ['END-ISO', '#2=IFCCARTESIANPOINT((0.,0.));END-ISO', 'error file-structure'],
  ])('with %s as "%s": %s', async (from, to, fault) => {
    expect(await faultsOf(stepText(POINT).replace(from, to))).toEqual([fault]);
  });
});

describe('the quick match', () => {
  it('passes no record that the full check faults, however the text is mutated', async () => {
    const schema = await loadSchema('IFC4');
    const expectations = new Expectations(schema);
    const lines = randomRecords(schema, 1, 1).split('\n');
    const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...`$*,()'.#E-1 a\\`, '', '()', '/**/', 'E999'));
    const mutate = (line: string, [at, cut, text]: [number, number, string]) => {
      const place = line.indexOf('(') + 1 + (at % (line.length - line.indexOf('(') - 2));
      return line.slice(0, place) + text + line.slice(place + cut);
    };
    const counts = { passed: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(fc.infiniteStream(mutation), async (mutations) => {
        const file = await open(stepText(lines.map((line) => mutate(line, mutations.next().value)).join('\n')));
        const quick = new QuickMatch(file);
        for (const entity of file.entities(file.idsWhere(Boolean))) {
          const attributes = expectations.attributesOf(schema.entity(entity.className)!);
          const passes = quick.record(file.recordBytes(entity.id)!, 0, attributes);
          counts[passes ? 'passed' : 'refused']++;
          if (passes) expect(recordFaults(entity, attributes)).toEqual([]);
        }
        // Whatever the damage, the whole validation ends with findings or with one of our own errors.
        await validate(file, { rules: true, fields: true }).catch((error) => expect(error).toBeInstanceOf(LintelError));
      }),
      { numRuns: 6, endOnFailure: true },
    );
    expect(Math.min(counts.passed, counts.refused)).toBeGreaterThan(200);
  });
});
