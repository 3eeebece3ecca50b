import { expect, it } from 'vitest';
import { draw, ifc, proxy, shapeOf } from '../../testing/shape-cases';
import { block, mapped, polyline, rgb, styled, surfaceStyle } from '../../testing/shape-drafts';

const [RED, GREEN, BLUE] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const colorsOf = async (drafts, schema?) => (await draw(drafts, { schema })).summary.colors;

function material(color) {
  const Material = ifc('Material');
  const Representations = [ifc('StyledRepresentation', { Items: [styled(undefined, surfaceStyle(color))] })];
  return [Material, ifc('MaterialDefinitionRepresentation', { RepresentedMaterial: Material, Representations })];
}
const madeOf = (owner, RelatingMaterial) => ifc('RelAssociatesMaterial', { RelatedObjects: [owner], RelatingMaterial });

it('ranks the item above its layer, that above the material, and that above the type’s material', async () => {
  const item = block();
  const [element, type] = [proxy(item), ifc('BuildingElementProxyType')];
  const [own, typical] = [material(BLUE), material([0, 0, 0])];
  const sources = [
    [styled(item, surfaceStyle(RED))],
    [ifc('PresentationLayerWithStyle', { AssignedItems: [item], LayerStyles: [surfaceStyle(GREEN)] })],
    [...own, madeOf(element, own[0])],
    [...typical, madeOf(type, typical[0]), ifc('RelDefinesByType', { RelatedObjects: [element], RelatingType: type })],
  ];
  const colors = await Promise.all(sources.map((_, at) => colorsOf([element, ...sources.slice(at).flat()])));
  expect(colors.flat()).toEqual([RED, GREEN, BLUE, [0, 0, 0]].map((color) => [...color, 1]));
});

it.each([
  [
    'layers',
    (Material) =>
      ifc('MaterialLayerSetUsage', {
        ForLayerSet: ifc('MaterialLayerSet', {
          MaterialLayers: [ifc('MaterialLayer'), ifc('MaterialLayer', { Material })],
        }),
      }),
  ],
  [
    'profiles',
    (Material) =>
      ifc('MaterialProfileSetUsage', {
        ForProfileSet: ifc('MaterialProfileSet', { MaterialProfiles: [ifc('MaterialProfile', { Material })] }),
      }),
  ],
  [
    'constituents',
    (Material) => ifc('MaterialConstituentSet', { MaterialConstituents: [ifc('MaterialConstituent', { Material })] }),
  ],
  ['a list', (Material) => ifc('MaterialList', { Materials: [ifc('Material'), Material] })],
])('takes the first styled material of %s', async (_, setOf) => {
  const [element, red] = [proxy(block()), material(RED)];
  expect(await colorsOf([element, ...red, madeOf(element, setOf(red[0]))])).toEqual([[...RED, 1]]);
});

it('opens the style assignments of IFC2X3, and reads transparency', async () => {
  const item = block();
  const style = ifc('SurfaceStyle', {
    Styles: [ifc('SurfaceStyleRendering', { SurfaceColour: rgb(BLUE), Transparency: 0.75 })],
  });
  expect(
    await colorsOf([item, styled(item, ifc('PresentationStyleAssignment', { Styles: [style] }))], 'IFC2X3'),
  ).toEqual([[...BLUE, 0.25]]);
});

it('gives a Boolean result the style of its first operand', async () => {
  const [FirstOperand, SecondOperand] = [block(2, 2, 2), block()];
  const result = ifc('BooleanResult', { Operator: 'DIFFERENCE', FirstOperand, SecondOperand });
  expect(
    await colorsOf([result, styled(FirstOperand, surfaceStyle(RED)), styled(SecondOperand, surfaceStyle(BLUE))]),
  ).toEqual([[...RED, 1]]);
});

it('colours each curve of a set by its own style', async () => {
  const Elements = [polyline([0, 0], [1, 0]), polyline([0, 1], [1, 1])];
  const colors = [rgb(RED), ifc('DraughtingPreDefinedColour', { Name: 'green' })];
  const styles = Elements.map((curve, at) => styled(curve, ifc('CurveStyle', { CurveColour: colors[at] })));
  expect(await colorsOf([ifc('GeometricCurveSet', { Elements }), ...styles])).toEqual([
    [...RED, 1],
    [...GREEN, 1],
  ]);
});

it('lets one see through an unstyled window, and not through a wall', async () => {
  const opacity = async (name) => (await colorsOf(ifc(name, { Representation: shapeOf([block()]) })))[0][3];
  expect(await opacity('Window')).toBeLessThan(1);
  expect(await opacity('WallStandardCase')).toBe(1);
});

it('keeps a curve style for lines, and gives the faces beside them their material', async () => {
  const [solid, curve] = [block(), polyline([0, 0, 0], [2, 0, 0])];
  const element = ifc('BuildingElementProxy', { Representation: shapeOf([solid, curve]) });
  const own = material(BLUE);
  const LayerStyles = [ifc('CurveStyle', { CurveColour: rgb(RED) })];
  const layer = ifc('PresentationLayerWithStyle', { AssignedItems: [solid, curve], LayerStyles });
  expect(await colorsOf([element, layer, ...own, madeOf(element, own[0])])).toEqual(
    [BLUE, RED].map((one) => [...one, 1]),
  );
});

it('shows the positive side, and the negative one if there is no other', async () => {
  const item = block();
  const [back, front] = [
    [RED, 'NEGATIVE'],
    [GREEN, 'POSITIVE'],
  ].map(([color, Side]) => ifc('SurfaceStyle', { ...surfaceStyle(color).attributes, Side }));
  expect(await colorsOf([proxy(item), styled(item, back, front)])).toEqual([[...GREEN, 1]]);
  expect(await colorsOf([proxy(item), styled(item, back)])).toEqual([[...RED, 1]]);
});

it.each([
  ['placed', (item) => item],
  ['mapped', mapped],
])('gives a %s item the material constituent that its shape aspect names', async (_, wrap) => {
  const [frame, pane] = [block(), block(1, 1, 1, [2, 0, 0])];
  const window = ifc('Window', { Representation: shapeOf([wrap(frame), wrap(pane)]) });
  const [wood, glass] = [material(RED), material(BLUE)];
  const MaterialConstituents = [
    ifc('MaterialConstituent', { Name: 'Framing', Material: wood[0] }),
    ifc('MaterialConstituent', { Name: 'Glazing', Material: glass[0] }),
  ];
  const aspect = ifc('ShapeAspect', {
    Name: 'Glazing',
    ShapeRepresentations: [ifc('ShapeRepresentation', { Items: [pane] })],
  });
  const made = madeOf(window, ifc('MaterialConstituentSet', { MaterialConstituents }));
  expect(await colorsOf([window, made, aspect, ...wood, ...glass])).toEqual([RED, BLUE].map((one) => [...one, 1]));
});
