import { expect, test } from 'vitest';
import { draw, ifc, shapeOf } from '../../testing/shape-cases';
import { point } from '../../testing/shape-drafts';

test.each([
  ['Site', 0],
  ['Building', 0],
  ['Space', 12],
  ['Wall', 12],
])('the box of a %s has %s triangles, so that it hides nothing that stands in it', async (className, triangles) => {
  const box = ifc('BoundingBox', { Corner: point(1, 2, 3), XDim: 10, YDim: 20, ZDim: 5 });
  const { summary, warnings } = await draw(ifc(className, { Representation: shapeOf([box], 'Box') }));
  expect([summary, warnings]).toMatchObject([{ min: [1, 2, 3], max: [11, 22, 8], triangles }, []]);
});
