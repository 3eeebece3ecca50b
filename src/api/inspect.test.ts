import { expect, test } from 'vitest';
import { openFile } from '../step/open-file';
import { modelBytes } from '../testing/build-model';
import { inspectEntity } from './inspect';
import { meshedOnDemand } from './model';

const [REPEATED, UNIQUE] = ['1', '2'].map((digit) => digit.repeat(22));

test('a repeated GlobalId gives the first element, and a warning that leads to the other', async () => {
  const bytes = await modelBytes((model, { storey }) => {
    model.product('IfcWall', { Name: 'Gable', in: storey, GlobalId: REPEATED });
    model.product('IfcBeam', { Name: 'Girder', in: storey, GlobalId: REPEATED });
    model.product('IfcSlab', { Name: 'Floor', in: storey, GlobalId: UNIQUE });
  });
  const model = meshedOnDemand(await openFile(bytes));
  const [beam] = model.file.idsOfClass('IfcBeam');

  expect(inspectEntity(model, REPEATED)).toMatchObject({
    name: 'Gable',
    warnings: [{ code: 'repeated-guid', message: expect.stringContaining(`#${beam} (IfcBeam)`) }],
  });
  expect(inspectEntity(model, beam)).toMatchObject({ name: 'Girder', warnings: [] });
  expect(inspectEntity(model, UNIQUE)).toMatchObject({ name: 'Floor', warnings: [] });
});
