import { expect, test } from 'vitest';
import { box } from '../author/shapes';
import { transformPoint } from '../base/matrix';
import { buildModel } from '../testing/build-model';
import { federate } from './federation';

function blockAt(at, conversion?, crs = 'EPSG:25832') {
  return buildModel((model, { storey }) => {
    model.product('IfcWall', { in: storey, at, body: box([1, 1, 1]) });
    if (!conversion) return;
    const TargetCRS = model.add('IfcProjectedCRS', { Name: crs });
    model.add('IfcMapConversion', { SourceCRS: model.context, TargetCRS, OrthogonalHeight: 0, ...conversion });
  });
}

const MAP = { Eastings: 500_000, Northings: 6_000_000 };
const inScene = ({ matrix }, point) =>
  transformPoint(Float64Array.from(matrix), point).map((value) => +value.toFixed(6) + 0);

test('two map conversions place one model in the frame of the other', async () => {
  const turned = { Eastings: 500_010, Northings: 6_000_000, OrthogonalHeight: 3, XAxisAbscissa: 0, XAxisOrdinate: 1 };
  const files = [await blockAt([0, 0, 0], MAP), await blockAt([5, 0, 0], turned)];
  const [first, second] = federate(files, true);
  expect([inScene(first, [1, 2, 3]), inScene(second, [5, 0, 0])]).toEqual([
    [1, 2, 3],
    [10, 5, 3],
  ]);
  expect(second).toMatchObject({ basis: 'map', warnings: [] });
  expect(inScene(federate(files, false)[1], [5, 0, 0])).toEqual([5, 0, 0]);
});

test.each([undefined, { Eastings: 0, Northings: 0 }])(
  'a model with no georeference shares project coordinates',
  async (none) => {
    const files = [await blockAt([0, 0, 0], MAP), await blockAt([5, 0, 0], none)];
    for (const order of [files, files.toReversed()])
      expect(inScene(federate(order, true)[1], [5, 0, 0])).toEqual([5, 0, 0]);
  },
);

test('a model drawn in map coordinates meets a georeferenced one, in either order', async () => {
  const files = [await blockAt([0, 0, 0], MAP), await blockAt([500_005, 6_000_000, 0])];
  expect(inScene(federate(files, true)[1], [500_005, 6_000_000, 0])).toEqual([5, 0, 0]);
  expect(inScene(federate(files.toReversed(), true)[1], [5, 0, 0])).toEqual([500_005, 6_000_000, 0]);
});

test('another map, or a great distance, is a warning', async () => {
  const files = [await blockAt([0, 0, 0], MAP), await blockAt([0, 0, 0], { ...MAP, Eastings: 300_000 }, 'EPSG:25833')];
  const messages = federate(files, true)[1].warnings.map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining('EPSG:25833'), expect.stringContaining('200 km')]);
});
