import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { meshModel } from '../../geometry/mesh-model';
import { summarize } from '../../geometry/summaries';
import { describeElement } from '../../model/describe-element';
import { layersOf } from '../../model/layers';
import { materialNamesOf } from '../../model/materials';
import { findElements } from '../../query/run-query';
import { openFile } from '../../step/open-file';
import { validationErrors } from '../../testing/author';
import { encodeText } from '../../testing/encode-text';
import { openCase, openRecords, stepText } from '../../testing/files';
import { saveModel } from './save-model';
import { subsetWarnings } from './subset-warnings';

const sample = await openFile(readFileSync(new URL('../../../public/sample.ifc', import.meta.url)));
const shapes = async (file, elements) => (await summarize(meshModel(file, { elements }))).summaries;
const subsetOf = async (file, only) => openFile(await saveModel(file, { only }));
const facts = (element) => [describeElement(element), materialNamesOf(element), layersOf(element).map(({ id }) => id)];

test.each([
  ['IfcWall', ['IfcOpeningElement', 'IfcWall']],
  ['IfcWindow storey="Upper floor"', ['IfcWindow']],
  ['IfcStair', ['IfcRailing', 'IfcStair', 'IfcStairFlight']],
  ['IfcMember', ['IfcMember']],
  ['IfcSpace', []],
])('%s gives a valid model of those elements, as they were', async (query, classes) => {
  const only = findElements(sample, query).map(({ id }) => id);
  const subset = await subsetOf(sample, only);
  expect(await validationErrors(subset)).toEqual([]);
  expect([...new Set(subset.ofClass('IfcElement').map(({ className }) => className))].sort()).toEqual(classes);
  expect(findElements(subset, query).map(facts)).toEqual(sample.entities(only).map(facts));
  expect(await shapes(subset, only)).toEqual(await shapes(sample, only));
  expect(subset.idsOfClass('IfcMapConversion')).toHaveLength(1);
  expect(subset.bytes.length).toBeLessThan(sample.bytes.length / 2);
});

test('an element on a grid stays in place without the grid', async () => {
  const file = await openCase('geom-grid-placement-ifc4');
  const only = file.idsOfClass('IfcElement');
  const subset = await subsetOf(file, only);
  expect(subset.idsOfClass('IfcGridAxis')).toEqual([]);
  expect(await validationErrors(subset)).toEqual([]);
  for (const [id, { min }] of await shapes(file, only)) {
    expect((await shapes(subset, [id])).get(id).min).toEqual(min.map((value) => expect.closeTo(value, 6)));
  }
});

test.each([
  ['subset-boundary-other-storey', 'storey=Upper', ['Block', 'Deck', 'Upper', 'Upper room']],
  ['subset-structural-connection', 'IfcStructuralConnection', ['Foot', 'Strut']],
])('%s by %s is valid, and holds only %j', async (name, query, names) => {
  const file = await openCase(name);
  const subset = await subsetOf(
    file,
    findElements(file, query).map(({ id }) => id),
  );
  expect(await validationErrors(subset)).toEqual([]);
  expect(
    findElements(subset)
      .map((element) => element.text('Name'))
      .sort(),
  ).toEqual(names);
});

test('a segment stays in its alignment', async () => {
  const nests = (id, whole, part) => `#${id}=IFCRELNESTS($,$,$,$,#${whole},(#${part}));`;
  const records = "#1=IFCALIGNMENT('a');#2=IFCALIGNMENTHORIZONTAL('b');#3=IFCALIGNMENTSEGMENT('c');";
  const subset = await subsetOf(await openRecords(records + nests(4, 1, 2) + nests(5, 2, 3), 'IFC4X3_ADD2'), [3]);
  expect(subset.idsWhere(() => true)).toEqual([1, 2, 3, 4, 5]);
});

test("a segment's shape keeps the curve that the schema demands for it", async () => {
  const records = `#1=IFCALIGNMENTSEGMENT('c',$,$,$,$,$,#2,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
    #3=IFCSHAPEREPRESENTATION($,'Axis','Segment',(#4));#4=IFCCURVESEGMENT(.CONTINUOUS.,$,$,$,$);
    #5=IFCCURVESEGMENT(.DISCONTINUOUS.,$,$,$,$);#6=IFCCOMPOSITECURVE((#4,#5),.F.);#7=IFCCOMPOSITECURVE((#5),.F.);`;
  const subset = await subsetOf(await openRecords(records, 'IFC4X3_ADD2'), [1]);
  expect(subset.idsWhere(() => true)).toEqual([1, 2, 3, 4, 5, 6]);
});

test('text reads the same in a subset that is too short to tell its code page by', async () => {
  const walls = ['Стена наружная кирпичная', 'Я'].map(
    (name, at) => `#${at + 1}=IFCWALL('${at}',$,'${name}',$,$,$,$,$,$);`,
  );
  const subset = await subsetOf(await openFile(encodeText(stepText(walls.join('\n')), 'windows-1251')), [2]);
  expect([subset.entity(2).text('Name'), subset.warnings]).toEqual(['Я', []]);
});

test('a subset says which tasks and cost items it leaves out', async () => {
  const [tasks, items] = ['IfcTask', 'IfcCostItem'].map((className) => sample.idsOfClass(className).length);
  expect(subsetWarnings(sample, sample.idsOfClass('IfcWall'))).toMatchObject([
    { code: 'left-out', message: expect.stringContaining(`${tasks} tasks, ${items} cost items`) },
  ]);
  expect(subsetWarnings(await openCase('subset-structural-connection'), [31])).toEqual([]);
});
