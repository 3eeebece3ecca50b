import { box, paint } from '../../src/author/shapes/index.ts';
import { modelBytes } from '../../src/testing/build-model.ts';

/** A red block, a green one to its east, and a room with no walls to its west. */
export async function twoBlocks() {
  const content = await modelBytes((model, { storey }) => {
    model.product('IfcWall', {
      Name: 'Red block',
      in: storey,
      body: paint(box([2, 2, 2]), { color: '#ff0000' }),
      properties: { Pset_WallCommon: { FireRating: 'REI 90' } },
    });
    model.product('IfcColumn', {
      Name: 'Green block',
      in: storey,
      at: [4, 0, 0],
      body: paint(box([2, 2, 2]), { color: '#00ff00' }),
    });
    model.product('IfcSpace', {
      Name: 'Room',
      in: storey,
      at: [-2, 0, 0],
      body: paint(box([1, 2, 2]), { color: '#ffff00' }),
    });
  });
  return { name: 'blocks.ifc', content };
}
