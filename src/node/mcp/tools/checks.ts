import { z } from 'zod';
import { checkAgainstIds } from '../../../api/ids';
import { validateModel } from '../../../api/validate';
import { findingEntries } from '../../../check/finding-entries';
import { failureEntries, formatReport, type IdsReport } from '../../../check/ids';
import { LintelError } from '../../../base/errors';
import { firstFew, MAX_ANSWER_CHARACTERS, pageOf, PAGE, PAGING } from '../paging';
import { MODEL, OVERWRITE, RECORDS, tool } from '../tool';
import { BCF_VERSION, RESULT_FILE, writeResults } from '../write-results';

function withFewerFailures(report: IdsReport, start: number, count: number): IdsReport {
  return {
    ...report,
    specifications: report.specifications.map((each) => ({
      ...each,
      failures: each.failures.slice(start, start + count),
    })),
  };
}

export const checkTools = {
  validate_model: tool({
    description: 'Check an open model against its IFC schema. Paging is over the findings, errors first.',
    input: {
      model: MODEL,
      rules: z.boolean().optional().describe("Also the schema's WHERE rules and the standard property sets"),
      normative: z.boolean().optional().describe("Also buildingSMART's normative rules and industry practices"),
      view_path: z.string().optional().describe('An IfcDoc file, to also check against a model view in it'),
      exchange: z.string().optional().describe('The name of the exchange in that view'),
      ...RESULT_FILE,
      ...PAGING,
    },
    output: {
      valid: z.boolean(),
      errors: z.int(),
      warnings: z.int(),
      parts: RECORDS,
      checks: RECORDS.optional(),
      findings: RECORDS,
      ...PAGE,
    },
    effect: 'writes',
    async run({ model: path, rules, normative, view_path, exchange, offset, limit, ...file }, call) {
      const model = await call.session.model(path);
      const view = view_path === undefined ? undefined : await call.session.root.read(view_path);
      const validation = await validateModel(model, { rules, normative, view, exchange }, call);
      const output_path = await writeResults(findingEntries(validation, model), [model], file, call);
      const { findings, omitted, ...rest } = validation;
      return {
        ...rest,
        ...pageOf('findings', findings, { offset, limit }),
        ...firstFew('omitted', omitted),
        output_path,
      };
    },
  }),

  validate_ifc_model: tool({
    description:
      'Check a model against the working IDS. An open model is checked with its edits. The answer lists some failures of ' +
      'each specification; output_path gets the whole report. Paging is over the specifications.',
    input: {
      ifc_file_path: z.string().optional().describe('By default, the model opened last'),
      report_format: z.enum(['json', 'html', 'console', 'bcf', 'xlsx', 'csv']).default('json'),
      bcf_version: BCF_VERSION,
      output_path: z.string().optional(),
      overwrite: OVERWRITE,
      failures_offset: z.int().min(0).default(0).describe('Skip so many failures of each specification'),
      max_failures: z.int().min(0).max(100).default(10).describe('List so many failures of each specification'),
      ...PAGING,
    },
    output: { status: z.enum(['pass', 'fail']), specifications: RECORDS, report: z.string().optional(), ...PAGE },
    effect: 'writes',
    async run(args, call) {
      const {
        ifc_file_path: path,
        report_format: format,
        output_path,
        overwrite,
        failures_offset,
        max_failures,
      } = args;
      const { session } = call;
      const { ids } = session;
      const model =
        path === undefined ? await session.model() : ((await session.opened(path)) ?? (await session.read(path)));
      const whole = await checkAgainstIds(model, ids, call);
      const isText = format === 'json' || format === 'html' || format === 'console';
      const written = isText
        ? output_path &&
          (await session.root.write(output_path, formatReport(whole, format, model.name), overwrite, call.signal))
        : await writeResults(failureEntries(whole, model), [model], { ...args, format }, call);
      const brief = withFewerFailures(whole, failures_offset, max_failures);
      const text = !isText || format === 'json' || written ? undefined : formatReport(brief, format, model.name);
      if (text && text.length > MAX_ANSWER_CHARACTERS) {
        throw new LintelError(
          'too-large',
          'The report is too long for an answer. Give an output_path, a lower max_failures, or use json, which is paged.',
        );
      }
      const { specifications } = text ? withFewerFailures(whole, 0, 0) : brief;
      return {
        status: whole.status,
        ...pageOf('specifications', specifications, args),
        ...firstFew('warnings', whole.warnings),
        report: text,
        output_path: written,
      };
    },
  }),
};
