import { describe, expect, test } from 'vitest';
import { cancelled } from '../base/progress';
import { openFile } from '../step/open-file';
import { idsOf, selectElements, selectInSteps } from './elements';
import { exportModels } from './export';
import { meshedOnDemand } from './model';
import { save } from './save';
import { tabulate } from './table';

async function walls(count) {
  const records = Array.from({ length: count }, (_, at) => `#${at + 1}=IFCWALL('w${at}',$,'W${at}',$,$,$,$,$,$);`);
  const text = `ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;${records.join('\n')}ENDSEC;END-ISO-10303-21;`;
  return meshedOnDemand(await openFile(new TextEncoder().encode(text)));
}

describe('a query in steps', () => {
  test.each(['', 'name=W1...', 'Missing=1'])('finds the same as at once: %j', async (where) => {
    const model = await walls(300);
    const models = [model, { ...model, ids: [2, 3, 12] }];
    const plain = ({ matches, ...rest }) => ({ ...rest, ids: matches.map(idsOf) });
    const inSteps = await selectInSteps(models, where, { pause: async () => undefined });
    expect(plain(inSteps)).toEqual(plain(selectElements(models, where)));
  });

  // The query matches nothing, so only the search itself can notice the cancelling.
  const where = 'name=None';
  test.each([
    ['a table', (model, pace) => tabulate([model], { where }, pace)],
    ['a CSV', (model, pace) => exportModels([model], { format: 'csv', where }, pace)],
    ['a GLB', (model, pace) => exportModels([model], { format: 'glb', where }, pace)],
    ['a subset', (model, pace) => save(model, { where }, pace)],
  ])('can be cancelled on the way to %s', async (_, run) => {
    let pauses = 0;
    const pause = async () => {
      if (++pauses === 3) throw cancelled();
    };
    await expect(run(await walls(300), { pause })).rejects.toMatchObject({ code: 'cancelled' });
  });
});
