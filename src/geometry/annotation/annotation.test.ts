import { expect, test } from 'vitest';
import { typed } from '../../author/attributes';
import { buildModel } from '../../testing/build-model';
import { addGrid } from '../../testing/gridded-house';
import { gridAxesOf } from './grid-axes';
import { textsOf } from './texts';

const near = (values) => values.map((value) => expect.closeTo(value, 6));

function annotated(literalOf, options) {
  return buildModel(
    (model, { storey }) => {
      const Location = model.add('IfcCartesianPoint', { Coordinates: [1000, 0] });
      const placed = { Placement: model.add('IfcAxis2Placement2D', { Location }), Path: 'RIGHT' };
      const Items = [literalOf(model, placed)];
      const shape = model.add('IfcShapeRepresentation', {
        ContextOfItems: model.context,
        RepresentationIdentifier: 'Annotation',
        Items,
      });
      const Representation = model.add('IfcProductDefinitionShape', { Representations: [shape] });
      model.product('IfcAnnotation', { in: storey, at: [0, 0, 3000], rotation: 90, Representation });
    },
    { lengthUnit: 'mm', ...options },
  );
}

test('a text has its place, direction, lines, alignment and the size of its font, in metres', async () => {
  const file = await annotated((model, placed) => {
    const Extent = model.add('IfcPlanarExtent', { SizeInX: 2000, SizeInY: 900 });
    const Item = model.add('IfcTextLiteralWithExtent', {
      ...placed,
      Literal: 'Fire\r\nexit',
      Extent,
      BoxAlignment: 'top-middle',
    });
    const font = { Name: 'Font', FontFamily: ['Arial'], FontSize: typed('IfcLengthMeasure', 300) };
    const style = model.add('IfcTextStyle', { TextFontStyle: model.add('IfcTextStyleFontModel', font) });
    model.add('IfcStyledItem', { Item, Styles: [style] });
    return Item;
  });
  expect(textsOf(file)).toMatchObject([
    {
      lines: ['Fire', 'exit'],
      at: near([0, 1, 3]),
      right: near([0, 0.3, 0]),
      up: near([-0.3, 0, 0]),
      anchor: [0.5, 1],
    },
  ]);
});

test('a text with no size gets a legible one', async () => {
  const file = await annotated((model, placed) => model.add('IfcTextLiteral', { ...placed, Literal: 'A' }));
  expect(textsOf(file)).toMatchObject([{ right: near([0, 0.25, 0]), anchor: [0, 0] }]);
});

test('grid axes come in world metres, the lowest first', async () => {
  const file = await buildModel(
    (model, { building, storey }) => {
      const upper = model.product('IfcBuildingStorey', { Elevation: 3000, in: building });
      for (const level of [upper, storey])
        addGrid(
          model,
          level,
          {
            A: [
              [0, 0],
              [5000, 0],
            ],
          },
          {
            1: [
              [0, 0],
              [0, 4000],
            ],
          },
        );
    },
    { lengthUnit: 'mm' },
  );
  expect(gridAxesOf(file).map(({ tag, points }) => [tag, ...points.at(-1)])).toEqual([
    ['A', 5, 0, 0],
    ['1', 0, 4, 0],
    ['A', 5, 0, 3],
    ['1', 0, 4, 3],
  ]);
});
