import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LintelError } from '../../../base/errors';
import { LIMITS } from '../../../base/limits';
import { fullBcf, madeBcf, textsInZip, zipOf } from '../../../testing/bcf';
import { writeBcf } from '../write/write-bcf';
import { readBcf } from './read-bcf';

const GUID = '11111111-2222-4333-8444-555555555555';
const markup = (inside = '') => `<Markup><Topic Guid="${GUID}"><Title>Wall</Title></Topic>${inside}</Markup>`;
const VIEWPOINT = '<Viewpoints Guid="21111111-2222-4333-8444-555555555555"><Viewpoint>a.bcfv</Viewpoint></Viewpoints>';

async function readView(xml) {
  const files = { 'a/markup.bcf': markup(VIEWPOINT), 'a/a.bcfv': `<VisualizationInfo>${xml}</VisualizationInfo>` };
  const { bcf, warnings } = await readBcf(await zipOf(files));
  return { ...bcf.topics[0].viewpoints[0], warnings };
}

test.each([
  ['backslashes', 'Duct runs through beam'],
  ['byte-order-marks', '梁と配管の干渉'],
  ['letter-case', 'Column is off the grid'],
  ['no-version-file', 'Window sill is too low'],
  ['wrapping-folder', 'Stair headroom is too low'],
])('an archive with %s gives its topics with their pictures', async (name, title) => {
  const { bcf, warnings } = await readBcf(madeBcf(name));
  const { viewpoints } = bcf.topics.find((topic) => topic.title === title);
  expect(viewpoints[0]).toMatchObject({ camera: {}, snapshot: expect.any(Blob) });
  expect([bcf.files, warnings]).toEqual([[], []]);
});

test('a damaged topic costs only itself', async () => {
  const { bcf, warnings } = await readBcf(madeBcf('one-damaged-topic'));
  expect(bcf.topics.map(({ title }) => title).sort()).toEqual(['Drain has no fall', 'Slab edge is not supported']);
  expect(warnings).toMatchObject([{ code: 'damaged-topic' }]);
});

test('text that looks like a number or like markup stays as it is', async () => {
  const { topics } = (await readBcf(madeBcf('text-stays-text'))).bcf;
  expect(topics.map(({ title }) => title)).toEqual(['<b>Pipe</b> Ø110 & "sleeve"', '007']);
  expect(topics[1].comments.map(({ text }) => text)).toEqual(['1.50', 'true', 'Same words', 'Same words']);
});

test('any field of view is read', async () => {
  const { topics } = (await readBcf(madeBcf('field-of-view'))).bcf;
  expect(topics.map(({ viewpoints }) => viewpoints[0].camera.fieldOfView)).toEqual([30, 90]);
});

test('the flags of BCF 2.0 become a selection, hidden elements and colours', async () => {
  const view = await readView(`<Components><Component IfcGuid="a" Selected="true" Color="ff00aa"/>
    <Component IfcGuid="b" Visible="false"/></Components>`);
  expect(view).toMatchObject({
    selected: [{ guid: 'a' }],
    defaultVisible: true,
    exceptions: [{ guid: 'b' }],
    colorings: [{ color: 'FF00AA', components: [{ guid: 'a' }] }],
  });
});

test('decimal commas are read, and a camera with no direction is left out with a warning', async () => {
  const vector = (name, x) => `<${name}><X>${x}</X><Y>0</Y><Z>0</Z></${name}>`;
  const camera = (x) =>
    `<PerspectiveCamera>${vector('CameraViewPoint', '1,5')}${vector('CameraDirection', x)}</PerspectiveCamera>`;
  expect((await readView(camera(1))).camera.position).toEqual([1.5, 0, 0]);
  expect(await readView(camera(0))).toMatchObject({ camera: undefined, warnings: [{ code: 'damaged-bcf-part' }] });
});

test('what is not BCF is refused by name', async () => {
  for (const bytes of [new Uint8Array(), new TextEncoder().encode('ISO-10303-21;'), await zipOf({ 'a.txt': 'a' })]) {
    await expect(readBcf(bytes)).rejects.toMatchObject({ code: 'not-bcf' });
  }
});

test('the limits of XML hold: no entities, and no endless nesting', async () => {
  const nested = '<a>'.repeat(LIMITS.xmlNesting + 1) + '</a>'.repeat(LIMITS.xmlNesting + 1);
  const entity = `<!DOCTYPE Markup [<!ENTITY a "b">]>${markup('<Note>&a;</Note>')}`;
  const { bcf, warnings } = await readBcf(await zipOf({ 'a/markup.bcf': markup(nested), 'b/markup.bcf': entity }));
  expect(bcf.topics).toEqual([]);
  expect(warnings.map(({ code }) => code)).toEqual(['damaged-topic', 'damaged-topic']);
});

test('with a piece cut out of any of its files, an archive is read and written again, or refused with a code', async () => {
  const files = await textsInZip((await writeBcf(fullBcf(), '3.0')).bytes);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(files)), fc.nat(), fc.nat(80), async (path, start, length) => {
      const at = start % files[path].length;
      const damaged = await zipOf({ ...files, [path]: files[path].slice(0, at) + files[path].slice(at + length) });
      const read = await readBcf(damaged).catch((error) => void expect(error).toBeInstanceOf(LintelError));
      if (!read) return;
      expect(read.bcf.topics.length + read.warnings.length).toBeGreaterThanOrEqual(2);
      const again = await readBcf((await writeBcf(read.bcf, '2.1')).bytes);
      expect(again.bcf.topics).toHaveLength(read.bcf.topics.length);
    }),
    { numRuns: 30 },
  );
});
