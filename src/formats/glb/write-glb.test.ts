import { WebIO } from '@gltf-transform/core';
import { expect, test } from 'vitest';
import { box, paint } from '../../author/shapes';
import { meshModel } from '../../geometry/mesh-model';
import { translation } from '../../base/matrix';
import { nodeWorkers } from '../../geometry/pool/workers.node';
import { elementIds } from '../../model/elements';
import { buildModel } from '../../testing/build-model';
import { openCase } from '../../testing/files';
import { glbElements, glbFaults } from '../../testing/read-glb';
import { writeGlb } from './write-glb';

const sourceOf = (file) => ({
  file,
  ids: elementIds(file),
  batches: meshModel(file, { workers: nodeWorkers(file.bytes.length) }),
});

test('a far model keeps its millimetres, its colours and its place, with Y up', async () => {
  const file = await buildModel((model, { storey }) => {
    const body = paint(box([4.001, 0.2, 2.5]), { color: '#336699' });
    model.product('IfcWall', { Name: 'Far', in: storey, at: [500_000.002, 6_000_000, 10], body });
  });
  const { bytes } = await writeGlb([{ ...sourceOf(file), matrix: translation([0, 0, 1]) }]);
  expect(await glbFaults(bytes)).toEqual([]);
  expect((await glbElements(bytes)).Far).toEqual({
    guid: file.ofClass('IfcWall')[0].text('GlobalId'),
    bounds: [500_000.002, 11, -6_000_000.2, 500_004.003, 13.5, -6_000_000],
    colors: ['#336699'],
  });
});

test('occurrences of a type share one mesh, each in its own place', async () => {
  const file = await buildModel((model, { storey }) => {
    const type = model.type('IfcColumnType', { body: box([1, 2, 3]) });
    model.product('IfcColumn', { Name: 'A', in: storey, type });
    model.product('IfcColumn', { Name: 'B', in: storey, type, at: [10, 0, 0], rotation: 90 });
  });
  const { bytes } = await writeGlb([sourceOf(file)]);
  expect((await new WebIO().readBinary(bytes)).getRoot().listMeshes()).toHaveLength(1);
  expect(await glbElements(bytes)).toMatchObject({
    A: { bounds: [0, 0, -2, 1, 3, 0] },
    B: { bounds: [8, 0, -1, 10, 3, 0] },
  });
});

test.each(['geom-mirrored-mapped-item', 'colour-transparency', 'colour-indexed-map', 'geom-swept-disk'])(
  'the validator finds no fault in %s',
  async (name) => {
    const { bytes, elements } = await writeGlb([sourceOf(await openCase(name))]);
    expect(await glbFaults(bytes)).toEqual([]);
    expect(Object.keys(await glbElements(bytes))).toHaveLength(elements);
  },
);
