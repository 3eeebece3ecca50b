import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSection, saveSection } from './section-link';
import { cutPlanesOf, NO_SECTION } from './section-store';

test('a section comes back from a link as it was', () => {
  const section = {
    planes: [{ point: [1, 2, 3.5], normal: [0, -1, 0] }],
    box: { min: [0, 0, 0], max: [1, 2, 3] },
    plan: { floor: 3, cut: 4.2 },
  };
  expect(readSection(JSON.parse(JSON.stringify(saveSection(section))))).toEqual(section);
  expect(saveSection(NO_SECTION)).toBeUndefined();
});

test('whatever a link holds, the planes are few, finite and of unit length', () => {
  const vector = fc.oneof(fc.tuple(fc.double(), fc.integer(), fc.nat(1)), fc.constant([0, 0, 0]), fc.jsonValue());
  const pair = fc.oneof(fc.tuple(vector, vector), fc.jsonValue());
  fc.assert(
    fc.property(fc.record({ planes: fc.array(pair, { maxLength: 30 }), box: pair, plan: pair }), (value) => {
      const planes = cutPlanesOf(readSection(value));
      expect(planes.length).toBeLessThanOrEqual(10);
      for (const { normal, offset } of planes)
        expect([Math.hypot(...normal), offset * 0 + 1]).toEqual([expect.closeTo(1), 1]);
    }),
  );
});
