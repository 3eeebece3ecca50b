import { expect, it } from 'vitest';
import { meshModel } from '../../geometry/mesh-model';
import { summarize } from '../../geometry/summaries';
import { openFile } from '../../step/open-file';
import { warmUpModel } from './warm-up-model';

it.each(['IFC2X3', 'IFC4'])('is sound as %s, so that it takes the paths that real models take', async (schema) => {
  const file = await openFile(warmUpModel(schema));
  const { summaries, warnings } = await summarize(meshModel(file));
  expect([...file.warnings, ...warnings]).toEqual([]);
  expect(summaries.size).toBe(file.idsOfClass('IfcElement').length);
  expect([...summaries.values()].every(({ closed }) => closed)).toBe(true);
});
