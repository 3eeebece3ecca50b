import { z } from 'zod';
import { clashModels, runClashTests } from '../../../api/clash';
import { LintelError } from '../../../base/errors';
import { CLASH_GROUPINGS, CLASH_KINDS, joinResults, type NamedClashResult } from '../../../check/clash/clash';
import { clashEntries } from '../../../check/clash/clash-entries';
import { checkClashTestsSize, readClashTests, writeClashTests } from '../../../check/clash/tests-file';
import { firstFew, pageOf, PAGE, PAGING } from '../paging';
import { MODEL, MODELS, RECORDS, tool } from '../tool';
import { RESULT_FILE, writeResults } from '../write-results';

const SIDE = z.string().optional().describe('A query; by default, every element with a solid shape');

export const clashTools = {
  find_clashes: tool({
    description:
      'Find elements of query a that overlap those of query b (hard), stand too near them (clearance) or are copies of them ' +
      '(duplicate), in one open model or several combined. Touching is no clash. Paging is over the clashes, the worst first.',
    input: {
      a: SIDE,
      b: SIDE,
      tolerance: z.number().optional().describe('Metres by which two solids may overlap; 0.005 by default'),
      clearance: z.number().optional().describe('Also report gaps narrower than this, in metres'),
      across_models: z.boolean().optional().describe('Take only pairs from two models'),
      kinds: z.array(z.enum(CLASH_KINDS)).optional().describe('Report only these'),
      tests_path: z
        .string()
        .optional()
        .describe('In place of all the above: a file of clash tests, as the page saves it'),
      update_tests: z.boolean().optional().describe('Write what was found back to that file'),
      group_by: z.enum(CLASH_GROUPINGS).default('element').describe('For groups, topics and reports'),
      model: MODEL,
      models: MODELS,
      ...RESULT_FILE,
      ...PAGING,
    },
    output: { summary: z.string(), clashes: RECORDS, groups: RECORDS, ...PAGE },
    effect: 'writes',
    async run(args, call) {
      const { a, b, tolerance, clearance, across_models: acrossModels, kinds, tests_path: path } = args;
      const { root } = call.session;
      const rules = { a, b, tolerance, clearance, acrossModels, kinds };
      const hasRules = Object.values(rules).some((value) => value !== undefined);
      if (path === undefined ? args.update_tests : hasRules) {
        throw new LintelError('usage', 'Give either tests_path, which update_tests needs, or the rules of one test.');
      }
      const models = await call.session.named(args);
      const tests = path === undefined ? undefined : readClashTests(await root.read(path, checkClashTestsSize));
      const ofTests = tests && (await runClashTests(models, tests, call));
      const results: NamedClashResult[] = ofTests?.results ?? [await clashModels(models, rules, {}, call)];
      const list = clashEntries(results, args.group_by);
      const written = await writeResults(list, models, args, call);
      if (path && ofTests && args.update_tests) {
        await root.write(path, writeClashTests(ofTests.updated), true, call.signal);
      }
      const { clashes, gone, warnings } = joinResults(results);
      const groups = list.groups.map(({ title, entries }) => ({ title, count: entries.length }));
      return {
        summary: list.summary,
        ...pageOf('clashes', clashes, args),
        ...firstFew('groups', groups),
        ...firstFew('gone', gone),
        ...firstFew('warnings', warnings),
        output_path: written,
      };
    },
  }),
};
