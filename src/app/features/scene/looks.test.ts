import { expect, test } from 'vitest';
import { box } from '../../../author/shapes';
import { buildModel } from '../../../testing/build-model';
import { buildOutline } from '../../../model/outline';
import { setIn } from '../../core/element-set';
import { Outline, setOutline, withParts } from '../../core/outline';
import { asksForOptional, maskedIds, overlayLook } from './looks';

const ids: Record<string, number> = {};
const file = await buildModel((model, { storey }) => {
  const body = box([1, 1, 1]);
  const room = model.product('IfcSpace', { in: storey, body });
  const stair = model.product('IfcStair', { in: storey });
  const chair = model.product('IfcFurniture', { in: room, body });
  const [flight, landing] = ['IfcStairFlight', 'IfcSlab'].map((part) => model.product(part, { in: stair, body }));
  for (const [name, { id }] of Object.entries({ storey, room, stair, chair, flight, landing })) ids[name] = id;
});
const outline = new Outline(buildOutline(file));

test('a storey stands for its contents and a stair for its parts, but a room for itself', () => {
  setOutline(1, outline.data);
  const meant = (id) => withParts(setIn(1, [id])).get(1);
  expect(meant(ids.storey)).toEqual(new Set(Object.values(ids)));
  expect(meant(ids.stair)).toEqual(new Set([ids.stair, ids.flight, ids.landing]));
  expect(meant(ids.room)).toEqual(new Set([ids.room]));
});

test('an assembly lends its colour to the parts that have none', () => {
  const groups = [
    { elements: setIn(1, [ids.landing]), color: '#00ff00' },
    { elements: setIn(1, [ids.stair, ids.storey]), color: '#ff0000' },
  ];
  const { colors, ghost } = overlayLook([{ groups, rest: 'ghost' }], 1, outline);
  expect([ids.flight, ids.landing, ids.chair].map((id) => colors.get(id))).toEqual([
    [1, 0, 0, 1],
    [0, 1, 0, 1],
    undefined,
  ]);
  expect([ghost.includes(ids.chair), ghost.includes(ids.flight)]).toEqual([true, false]);
});

test('a space shows when switched on, or when only spaces are picked out', () => {
  expect([[ids.room], [ids.room, ids.chair], []].map((picked) => asksForOptional(outline, picked))).toEqual([
    true,
    false,
    false,
  ]);
  expect(maskedIds(outline, { spaces: false, openings: false }, [])).toEqual([ids.room]);
  expect(maskedIds(outline, { spaces: false, openings: false }, [new Set([ids.room])])).toEqual([]);
  expect(maskedIds(outline, { spaces: true, openings: false }, [])).toEqual([]);
});
