import { z } from 'zod';
import { compareModels } from '../../../api/compare';
import { changeEntries } from '../../../compare/change-entries';
import { CHANGE_KINDS, DEFAULT_TOLERANCES } from '../../../compare/comparison';
import { firstFew, pageOf, PAGE, PAGING } from '../paging';
import { RECORDS, tool, WHERE } from '../tool';
import { RESULT_FILE, writeResults } from '../write-results';

const VERSION = z.string().describe('The path of a model. One that is open is compared with its edits');
const MOST_TOTALS = 100;

export const compareTools = {
  compare_models: tool({
    description:
      'List what changed between two versions of a model: elements added, removed and changed, with old and new values, ' +
      `and totals by class. The kinds of change are ${CHANGE_KINDS.join(', ')}. Paging is over the elements.`,
    input: {
      old_model: VERSION,
      new_model: VERSION,
      where: WHERE,
      tolerance: z
        .number()
        .min(0)
        .default(DEFAULT_TOLERANCES.tolerance)
        .describe('How far a surface may move, in metres'),
      value_tolerance: z.number().min(0).default(DEFAULT_TOLERANCES.valueTolerance).describe('For numbers, as a share'),
      list: z
        .array(z.enum(['added', 'removed', 'changed', 'rematched']))
        .default(['added', 'removed', 'changed'])
        .describe('Which elements to list; rematched are the pairs that were matched although their GlobalIds differ'),
      ...RESULT_FILE,
      ...PAGING,
    },
    output: { counts: z.record(z.string(), z.int()), elements: RECORDS, totals: RECORDS, ...PAGE },
    effect: 'writes',
    async run(
      { old_model, new_model, where, tolerance, value_tolerance: valueTolerance, list, offset, limit, ...file },
      call,
    ) {
      const { session } = call;
      const old = (await session.opened(old_model)) ?? (await session.read(old_model, undefined, call));
      const now = (await session.opened(new_model)) ?? (await session.read(new_model, undefined, call));
      const comparison = await compareModels(old, now, { where, tolerance, valueTolerance }, call);
      const { added, removed, changed, rematched, unchanged, totals, warnings } = comparison;
      const elements = list.flatMap((status) => comparison[status].map((element) => ({ status, ...element })));
      return {
        counts: {
          added: added.length,
          removed: removed.length,
          changed: changed.length,
          rematched: rematched.length,
          unchanged,
        },
        ...pageOf('elements', elements, { offset, limit }),
        ...firstFew('totals', totals, MOST_TOTALS),
        ...firstFew('warnings', warnings),
        output_path: await writeResults(changeEntries(comparison, old, now), [now, old], file, call),
      };
    },
  }),
};
