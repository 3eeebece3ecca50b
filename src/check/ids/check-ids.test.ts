import { expect, test } from 'vitest';
import { openRecords } from '../../testing/files';
import { checkRecords, idsText, simple, wallSpecification } from '../../testing/ids';
import { checkIds, formatReport, openIds, validateIdsFile } from '.';
import { checkSpecification } from './check-specification';

const WALLS = "#1=IFCWALL('a',$,'<script>',$,$,$,$,$,$);#2=IFCWALL('b',$,'B',$,$,$,$,'T',$);";
const tagged = wallSpecification(`<attribute>${simple('name', 'Tag')}</attribute>`);
const check = async (specifications, options = {}) =>
  checkIds(openIds(idsText(specifications)), await openRecords(WALLS), options);

test.each([
  ['required', 'IFCWALL', 'pass'],
  ['required', 'IFCDOOR', 'fail'],
  ['optional', 'IFCDOOR', 'pass'],
  ['prohibited', 'IFCDOOR', 'pass'],
  ['prohibited', 'IFCWALL', 'fail'],
  ['optional', 'IFCWAL', 'fail'],
  ['prohibited', 'IfcWall', 'fail'],
])('a %s specification of %s gives %s', async (cardinality, name, status) => {
  expect((await checkRecords(WALLS, { cardinality, applicability: [{ kind: 'entity', name }] })).status).toBe(status);
});

test('another IFC version is a warning, and the check still runs', async () => {
  const verdicts = [];
  const report = await check(tagged.replace('IFC4', 'IFC2X3'), { onVerdicts: (each) => verdicts.push(each) });
  expect(report).toMatchObject({
    status: 'fail',
    warnings: [{ code: 'ids-version' }],
    specifications: [{ applicable: 2, passed: 1, failed: 1 }],
  });
  expect(verdicts).toEqual([{ passedIds: [2], failedIds: [1] }]);
});

test('a document whose meaning is unclear is refused', async () => {
  await expect(check('')).rejects.toMatchObject({ code: 'invalid-ids' });
  await expect(check(wallSpecification('<attribute/>'))).rejects.toThrow('Line 6: The attribute facet needs a name.');
});

test('it reports progress, and stops when the pause throws', async () => {
  const controller = new AbortController();
  const seen = [];
  const report = (done) => seen.push(done) && done === 1 && controller.abort();
  await expect(
    check(tagged.repeat(3), { report, pause: async () => controller.signal.throwIfAborted() }),
  ).rejects.toThrow('aborted');
  expect(Math.max(...seen)).toBe(1);
});

test('the reports say what was found, and the HTML keeps text as text', async () => {
  const report = await check(tagged);
  expect(formatReport(report, 'console', 'm.ifc')).toMatch(
    /FAIL {2}Walls: 2 applicable, 1 passed, 1 failed\n.*#1.*\n.*attribute Tag\n.*Tag is not set/,
  );
  const html = formatReport(report, 'html', '<img>.ifc');
  expect(html).toContain('IfcWall #1 &lt;script&gt;');
  expect(html).toContain('<td>Tag is not set</td>');
  expect(html).not.toMatch(/<(script|img|link)/);
});

const named = (value) => `<attribute>${simple('name', 'Name')}<value>${value}</value></attribute>`;
const optionalFor = (facet) =>
  tagged.replace('maxOccurs', 'minOccurs="0" maxOccurs').replace('</entity>', `</entity>${facet}`);

test.each([
  [optionalFor(named('<simpleValue>B </simpleValue>')), 'Nothing applies to'],
  [
    optionalFor(named('<xs:restriction base="xs:string"><xs:enumeration value="B "/></xs:restriction>')),
    'Nothing applies to',
  ],
  [
    wallSpecification(named('<simpleValue>B </simpleValue>').replace('>', ' cardinality="prohibited">')),
    'A requirement of',
  ],
])('a pass that a trailing blank explains comes with a warning: case %#', async (specification, finding) => {
  const { status, warnings } = await check(specification);
  expect([status, warnings]).toMatchObject(['pass', [{ code: 'ids-warning' }]]);
  expect(warnings[0].message).toMatch(new RegExp(`^${finding}.*Line \\d.*white space`));
  expect((await check(specification.replace('B ', 'B'))).warnings).toEqual([]);
});

test('a name in the text report can neither steer a terminal nor fake a line', async () => {
  const file = await openRecords(String.raw`#1=IFCWALL('a',$,'A\X\1B[2J\X\0APASS  all',$,$,$,$,$,$);`);
  const text = formatReport(await checkIds(openIds(idsText(tagged)), file), 'console', 'm.ifc');
  expect(text).toContain('#1 A\uFFFD[2J↵PASS  all');
});

test('a very long name is cut short in the reasons', async () => {
  const { failures } = await checkRecords(WALLS, { requirements: [{ kind: 'attribute', name: 'N'.repeat(9000) }] });
  expect(failures[0].reasons[0].required).toBe(`Must have the attribute ${'N'.repeat(200)}…`);
});

test('failures past the room for reasons are counted and not listed', async () => {
  const [specification] = openIds(idsText(wallSpecification('<material/>'.repeat(3)))).document.specifications;
  const { result } = await checkSpecification(specification, await openRecords(WALLS), {
    maxFailures: 9,
    maxReasons: 3,
  });
  expect([result.failed, result.failures.length]).toEqual([2, 1]);
});

test('a flood of faults in an IDS is listed only in part', async () => {
  const { errors } = await validateIdsFile(idsText(tagged + '<a/>'.repeat(5000)));
  expect([errors.length, errors.at(-1).message]).toEqual([1001, 'More such errors are not listed.']);
});
