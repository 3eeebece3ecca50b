import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typed } from '../author/attributes';
import { createModel } from '../author/build/model-builder';
import { box, circle, extrude, extrudeFaces, polyline, translate } from '../author/shapes';
import { openFile } from '../step/open-file';
import { renewedGuid, renumberedCopy } from '../testing/renumber';
import { compared } from '../testing/versions';

const COUNT = 24;
const SPACING = 8;

function thing(number) {
  return {
    number,
    class: ['IfcWall', 'IfcColumn', 'IfcPlate'][number % 3],
    description: 'As designed',
    at: [(number % 5) * SPACING, Math.floor(number / 5) * SPACING, 0],
    rotation: number * 17,
    height: 2 + (number % 4) / 4,
    hole: 0.3,
    storey: number % 2,
    type: 'Light',
    material: 'Brick',
    code: 'A.1',
    span: 1.25,
  };
}

/** Each edit, with the kind of change that it must give. `size` is from 0.005 to 0.3. */
const EDITS = {
  describe: ['attribute', () => ({ description: 'As built' })],
  measure: ['property', ({ span }, size) => ({ span: span + size })],
  move: ['placement', ({ at: [x, y, z] }, size) => ({ at: [x + size, y, z] })],
  raise: ['shape', ({ height }, size) => ({ height: height + size })],
  moveHole: ['shape', ({ hole }, size) => ({ hole: hole + size })],
  restorey: ['container', ({ storey }) => ({ storey: 1 - storey })],
  retype: ['type', () => ({ type: 'Heavy' })],
  rebuild: ['material', () => ({ material: 'Timber' })],
  recode: ['classification', () => ({ code: 'B.2' })],
};

/** The same things can be written in other units, as other solids, about other origins and under other GlobalIds. */
async function write(things, { lengthUnit = 'm', asFaces = false, origin = 0, newGuids = false, seed = 1 } = {}) {
  const k = lengthUnit === 'mm' ? 1000 : 1;
  const sized = (...lengths) => lengths.map((length) => length * k);
  const model = await createModel({ seed: `version ${seed}`, date: new Date(seed), lengthUnit });
  const site = model.product('IfcSite', { Name: 'Site', at: sized(origin, 0, 0) });
  const storeys = [0, 3].map((level) =>
    model.product('IfcBuildingStorey', { Name: `At ${level}`, Elevation: level * k, in: site }),
  );
  const system = model.add('IfcClassification', { Name: 'Codes' });
  const outline = polyline([sized(0, 0), sized(2, 0), sized(2, 0.2), sized(0.2, 0.2), sized(0.2, 1), sized(0, 1)], {
    closed: true,
  });
  for (const one of things) {
    const solid = asFaces ? extrudeFaces(outline.points, one.height * k) : extrude(outline, one.height * k);
    const guid = renewedGuid(`${one.number}`);
    const product = model.product(one.class, {
      GlobalId: newGuids ? renewedGuid(guid) : guid,
      Name: `Thing ${one.number}`,
      Description: one.description,
      in: storeys[one.storey],
      at: sized(one.at[0] - origin, one.at[1], one.at[2] - 3 * one.storey + origin),
      rotation: one.rotation,
      body: translate(solid, sized(0, 0, -origin)),
      type: model.type(`${one.class}Type`, { Name: one.type, properties: { Maker: { Rating: 'EI30' } } }),
      material: model.add('IfcMaterial', { Name: one.material }),
      properties: { Sizes: { Span: typed('IfcLengthMeasure', one.span * k) } },
    });
    const cutter =
      one.number % 2 ? box(sized(0.4, 1, 0.4), sized(0, -0.5, 0)) : extrude(circle(0.05 * k, sized(0, 0.1)), 9 * k);
    model.product('IfcOpeningElement', { in: product, at: sized(one.hole, 0, 0.5 - origin), body: cutter });
    const code = model.add('IfcClassificationReference', { Identification: one.code, ReferencedSource: system });
    model.relate('IfcRelAssociatesClassification', code, product);
  }
  return openFile(renumberedCopy(await openFile(model.toBytes()), { seed }));
}

const edit = fc.record({
  number: fc.nat(COUNT - 1),
  what: fc.constantFrom(...Object.keys(EDITS), 'remove', 'add'),
  size: fc.integer({ min: 5, max: 300 }).map((millimetres) => millimetres / 1000),
});
const writing = fc.record({
  lengthUnit: fc.constantFrom('m', 'mm'),
  asFaces: fc.boolean(),
  origin: fc.constantFrom(0, 1.5),
  newGuids: fc.boolean(),
  seed: fc.integer({ min: 2, max: 1000 }),
});

test('finds exactly the random edits that were made, however the new version is written', async () => {
  const before = Array.from({ length: COUNT }, (_, number) => thing(number));
  const old = await write(before);
  const edits = fc.uniqueArray(edit, {
    selector: ({ number, what }) => `${number} ${what}`,
    maxLength: 20,
    size: 'max',
  });
  const property = fc.asyncProperty(edits, writing, async (drawn, style) => {
    const after = new Map(before.map((one) => [one.number, one]));
    const expected = new Set();
    const removed = drawn.filter(({ what }) => what === 'remove').map(({ number }) => number);
    for (const { number, what, size } of drawn) {
      if (what === 'add') {
        after.set(COUNT + number, thing(COUNT + number));
        expected.add(`Thing ${COUNT + number} added`);
      } else if (removed.includes(number)) {
        after.delete(number);
        expected.add(`Thing ${number} removed`);
      } else {
        const [kind, change] = EDITS[what];
        after.set(number, { ...after.get(number), ...change(after.get(number), size) });
        expected.add(`Thing ${number} ${kind}`);
      }
    }
    const comparison = await compared(old, write([...after.values()], style));
    const found = [
      ...comparison.added.map(({ name }) => `${name} added`),
      ...comparison.removed.map(({ name }) => `${name} removed`),
      ...comparison.changed.flatMap(({ name, changes }) => changes.map(({ kind }) => `${name} ${kind}`)),
    ];
    expect(found.sort()).toEqual([...expected].sort());
    const rematched = comparison.rematched.filter(({ name }) => name.startsWith('Thing'));
    expect(rematched).toHaveLength(style.newGuids ? COUNT - removed.length : 0);
  });
  await fc.assert(property, { numRuns: 30 });
}, 120_000);
