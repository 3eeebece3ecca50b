import DxfParser from 'dxf-parser';
import { describe, expect, test } from 'vitest';
import { box } from '../author/shapes';
import { IDENTITY } from '../base/matrix';
import { parseXml } from '../base/xml';
import { openFile } from '../step/open-file';
import { buildModel } from '../testing/build-model';
import { griddedHouse } from '../testing/gridded-house';
import { exportModels } from './export';
import { exportCut } from './export-drawing';
import { meshedOnDemand } from './model';

const house = meshedOnDemand(await openFile(await griddedHouse()));
const textOf = async (request, model = house) => new TextDecoder().decode((await exportModels([model], request)).bytes);
const svgOf = async (request, model) => parseXml(await textOf({ format: 'svg', ...request }, model));
const dxfOf = async (request, model) => new DxfParser().parseSync(await textOf({ format: 'dxf', ...request }, model));
const layerOf = (svg, id) => svg.children.find(({ attributes }) => attributes.get('id') === id)?.children ?? [];
const namesIn = (svg, id) => layerOf(svg, id).map(({ attributes }) => attributes.get('data-name'));
const lettering = (svg) => layerOf(svg, 'lettering').map(({ text }) => text);
const onLayer = (dxf, name) => dxf.entities.filter(({ layer }) => layer === name);

function extentOf(points) {
  const [xs, ys] = ['x', 'y'].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}
const extentOn = (dxf, name) => extentOf(onLayer(dxf, name).flatMap(({ vertices }) => vertices));
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));

function paperExtentOf(svg, layer, name) {
  const { children } = layerOf(svg, layer).find(({ attributes }) => attributes.get('data-name') === name);
  const pairs = children.flatMap(({ attributes }) => [...attributes.get('d').matchAll(/([\d.]+) ([\d.]+)/g)]);
  return extentOf(pairs.map(([, x, y]) => ({ x: Number(x), y: Number(y) })));
}

describe('a plan', () => {
  test.each([100, 50])('as SVG at 1:%i is sized in millimetres on paper, with north up', async (scale) => {
    const svg = await svgOf({ storey: 'Ground floor', scale });
    const [, , width, height] = svg.attributes.get('viewBox').split(' ');
    expect([svg.attributes.get('width'), svg.attributes.get('height')]).toEqual([`${width}mm`, `${height}mm`]);
    const [left, top, right, bottom] = paperExtentOf(svg, 'structure', 'South wall');
    expect([right - left, bottom - top]).toEqual(near([8400 / scale, 200 / scale], 2));
    expect(top - paperExtentOf(svg, 'structure', 'North wall')[3]).toBeCloseTo(6000 / scale, 2);
  });

  test('shows its own storey: what is cut, what is in sight below, its rooms, and each grid axis once', async () => {
    const ground = await svgOf({ storey: 'ground FLOOR' });
    expect(namesIn(ground, 'structure').sort()).toEqual([
      'East wall',
      'North wall',
      'Round column',
      'South wall',
      'West wall',
    ]);
    expect(namesIn(ground, 'beyond')).toEqual(['Table']);
    expect(lettering(ground)).toEqual(['Kitchen', 'A', 'A', '1', '1', '2', '2', 'Ground floor · 1:100']);
    const upper = await svgOf({ storey: 'Upper floor' });
    expect(namesIn(upper, 'beyond')).toEqual(['Upper slab']);
    expect(lettering(upper)[0]).toBe('Bedroom');
  });

  test('follows the cut height and the query', async () => {
    expect(namesIn(await svgOf({ storey: 'Ground floor', cutHeight: 0.2 }), 'fittings')).toEqual(['Box']);
    expect(namesIn(await svgOf({ storey: 'Ground floor', where: 'IfcColumn' }), 'structure')).toEqual(['Round column']);
  });

  test('as DXF is at full size in the model’s coordinates, with its unit and a fill for each face', async () => {
    const dxf = await dxfOf({ storey: 'Ground floor', scale: 50 });
    expect(dxf.header.$INSUNITS).toBe(6);
    expect(extentOn(dxf, 'IfcWall')).toEqual(near([-0.2, -0.2, 8.2, 6.2]));
    expect(extentOn(dxf, 'IfcFurniture-beyond')).toEqual(near([1, 1, 3, 2]));
    expect(onLayer(dxf, 'Rooms')).toMatchObject([{ text: 'Kitchen', startPoint: { x: 4, y: 3 } }]);
    expect((await textOf({ format: 'dxf', storey: 'Ground floor' })).match(/^HATCH$/gm)).toHaveLength(5);
  });

  test('of a file in millimetres, far from the origin, is as exact', async () => {
    const far = await buildModel(
      (model, { storey }) => model.product('IfcWall', { in: storey, at: [5e8, 6e9, 0], body: box([4000, 200, 3000]) }),
      { lengthUnit: 'mm' },
    );
    const dxf = await dxfOf({ storey: 'Ground floor' }, meshedOnDemand(far));
    expect(extentOn(dxf, 'IfcWall')).toEqual(near([5e5, 6e6, 5e5 + 4, 6e6 + 0.2]));
  });
});

describe('a section', () => {
  test('keeps true heights, names the rooms that it cuts, and shows the sides of a round column', async () => {
    const dxf = await dxfOf({ section: 'y=3' });
    expect(extentOn(dxf, 'IfcSlab')).toEqual(near([0, -0.2, 8, 3]));
    expect(onLayer(dxf, 'Rooms').map(({ text }) => text)).toEqual(['Kitchen', 'Bedroom']);
    const uprights = onLayer(dxf, 'IfcColumn-beyond').filter(({ vertices: [a, b] }) => Math.abs(a.y - b.y) > 2);
    expect(extentOf(uprights.flatMap(({ vertices }) => vertices))).toEqual(near([5.6, 0, 6.4, 2.5], 1));
    expect(onLayer(dxf, 'Grids').flatMap(({ text }) => text ?? [])).toEqual(['1', '1', '2', '2']);
  });

  test('looks the other way when flipped', async () => {
    const dxf = await dxfOf({ section: 'y=3', flip: true });
    expect(onLayer(dxf, 'IfcColumn-beyond')).toEqual([]);
    expect(extentOn(dxf, 'IfcFurniture-beyond')).toEqual(near([-3, 0, -1, 0.75], 1));
  });

  test('ends at other cuts', async () => {
    const source = { model: house, ids: house.file.ofClass('IfcSlab').map(({ id }) => id), matrix: IDENTITY };
    const cut = { section: { normal: [0, -1, 0], offset: -3 }, limits: [{ normal: [1, 0, 0], offset: 2.5 }] };
    const { bytes } = await exportCut([source], cut, { format: 'dxf', title: 'A', scale: 100 });
    expect(extentOn(new DxfParser().parseSync(new TextDecoder().decode(bytes)), 'IfcSlab')).toEqual(
      near([0, -0.2, 2.5, 3]),
    );
  });

  test('that misses the model warns of it, or is refused if nothing is in sight', async () => {
    const { warnings } = await exportModels([house], { format: 'svg', section: 'y=-20' });
    expect(warnings).toMatchObject([{ code: 'nothing-cut' }]);
    await expect(textOf({ format: 'svg', section: 'y=20' })).rejects.toMatchObject({ code: 'nothing-to-export' });
  });
});

test('a name stays text in both formats', async () => {
  const model = meshedOnDemand(await openFile(await griddedHouse('Küche</text>\n0\nEOF%%d^')));
  expect(lettering(await svgOf({ storey: 'Ground floor' }, model))[0]).toBe('Küche</text> 0 EOF%%d^');
  const dxf = await dxfOf({ storey: 'Ground floor' }, model);
  expect(onLayer(dxf, 'Rooms')[0].text).toContain('Küche</text> 0 EOF%%%%%%d^');
  expect(onLayer(dxf, 'Caption')).toHaveLength(1);
});

test.each([
  [{}, 'usage', 'either a storey'],
  [{ storey: 'Attic' }, 'no-such-storey', 'There are "Ground floor", "Upper floor".'],
  [{ storey: 'Ground floor', scale: 0 }, 'usage', 'The scale'],
  [{ storey: 'Ground floor', scale: NaN }, 'usage', 'The scale'],
  [{ section: 'w=3' }, 'usage', 'such as y=4.5'],
  [{ section: 'y=3', cutHeight: 1 }, 'usage', 'cut height'],
  [{ format: 'glb', storey: 'Ground floor' }, 'usage', 'not for .glb'],
])('%j is refused', async (request, code, words) => {
  await expect(textOf({ format: 'svg', ...request })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test('storeys of one name at different heights are told apart by GlobalId', async () => {
  const file = await buildModel((model, { building }) => {
    const twin = model.product('IfcBuildingStorey', { Name: 'Ground floor', Elevation: 9, in: building });
    model.product('IfcWall', { Name: 'High wall', in: twin, body: box([4, 0.2, 3]) });
  });
  const model = meshedOnDemand(file);
  await expect(svgOf({ storey: 'Ground floor' }, model)).rejects.toMatchObject({ code: 'ambiguous-name' });
  const storey = file.ofClass('IfcBuildingStorey')[1].text('GlobalId');
  expect(namesIn(await svgOf({ storey }, model), 'structure')).toEqual(['High wall']);
});
