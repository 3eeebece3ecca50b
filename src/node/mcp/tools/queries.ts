import { z } from 'zod';
import { selectInSteps } from '../../../api/elements';
import { exportModels, exportRequestFor } from '../../../api/export';
import { tabulate, tabulateMatches } from '../../../api/table';
import { readImagesBeside } from '../../texture-files';
import { describeElement } from '../../../model/describe-element';
import { linkTo, typeOf } from '../../../model/elements';
import { storeyOf } from '../../../model/structure';
import type { Table, Total } from '../../../query/table/table';
import { firstFew, pageOf, PAGE, PAGING } from '../paging';
import { MODEL, MODELS, OVERWRITE, RECORD, RECORDS, tool, WHERE } from '../tool';

const KEYS =
  'keys as in queries (type, storey, material, Set.Property, Property), or @volume and @area, which are measured on the meshes';

function totalsByKey({ columns }: Table, totals: (Total | null)[]): object {
  const noSum = {
    sums: [],
    note: 'No element has an amount under this key. get_object_info shows the names of properties.',
  };
  return Object.fromEntries(
    columns.map(({ key, computed }, at) => [
      key,
      totals[at] ? { sums: totals[at].sums, left_out: totals[at].leftOut, computed } : noSum,
    ]),
  );
}

export const queryTools = {
  query_elements: tool({
    description: 'Find elements by a query. Each has its id, GlobalId, class, name, type and storey.',
    input: {
      where: WHERE,
      columns: z.array(z.string()).optional().describe(`More values to give: ${KEYS}`),
      properties: z.boolean().optional().describe('Give all properties and classifications'),
      model: MODEL,
      models: MODELS,
      ...PAGING,
    },
    output: { elements: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ where, columns, properties, model, models, ...paging }, call) {
      const sources = await call.session.named({ model, models });
      const { matches, warnings } = await selectInSteps(sources, where, call);
      const found = matches.flatMap(({ elements }, position) => elements.map((element) => ({ element, position })));
      const shown = found.slice(paging.offset, paging.offset + paging.limit);
      const onPage = matches.map((match, at) => ({
        ...match,
        elements: shown.filter(({ position }) => position === at).map(({ element }) => element),
      }));
      const table = columns && (await tabulateMatches({ matches: onPage, warnings }, { columns }, call));
      const cells = new Map(table?.rows.map((row) => [`${row.model} ${row.id}`, row.cells]));
      const listed = pageOf('elements', found, paging, ({ element, position }) => ({
        ...(properties ? describeElement(element) : linkTo(element)),
        model: models && sources[position].name,
        type: typeOf(element)?.text('Name') ?? null,
        storey: storeyOf(element)?.text('Name') ?? null,
        values:
          columns && Object.fromEntries(columns.map((key, at) => [key, cells.get(`${position} ${element.id}`)?.[at]])),
      }));
      return { ...listed, ...firstFew('warnings', table?.warnings ?? warnings) };
    },
  }),

  total_quantities: tool({
    description:
      'Count the elements that match a query and sum quantities over them, in all and by group. There is one sum for each unit; ' +
      'left_out counts values that cannot be added, such as the volume of an open mesh. Paging is over the groups.',
    input: {
      quantities: z.array(z.string()).default([]).describe(`What to sum: ${KEYS}`),
      where: WHERE,
      group_by: z.string().optional().describe('A key, such as class, storey, type or material'),
      model: MODEL,
      models: MODELS,
      ...PAGING,
    },
    output: { count: z.int(), totals: RECORD, groups: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ quantities, where, group_by, model, models, ...paging }, call) {
      const request = { where, columns: quantities, groupBy: group_by ? [group_by] : [] };
      const table = await tabulate(await call.session.named({ model, models }), request, call);
      return {
        count: table.rows.length,
        totals: totalsByKey(table, table.totals),
        ...pageOf('groups', table.groups, paging, ({ label, start, end, totals }) => ({
          group: label,
          count: end - start,
          totals: totalsByKey(table, totals),
        })),
        ...firstFew('warnings', table.warnings),
      };
    },
  }),

  export_model: tool({
    description:
      'Write the elements that match a query as 3D shapes (.glb), as a table (.csv, .xlsx) or as a plan or section to scale (.svg, .dxf), from one model or several combined. ' +
      'save_model writes IFC.',
    input: {
      output_path: z.string().describe('Ending in .glb, .csv, .xlsx, .svg or .dxf'),
      overwrite: OVERWRITE,
      where: WHERE,
      columns: z.array(z.string()).optional().describe(`The columns of a table: ${KEYS}`),
      group_by: z.array(z.string()).optional().describe('What to group its rows by, the outermost first'),
      totals: z.boolean().optional().describe('Write the totals of the groups in place of the rows'),
      storey: z.string().optional().describe('For a plan: the name or GlobalId of a storey'),
      cut_height: z.number().optional().describe('How far above the floor a plan is cut, in metres; by default 1.2'),
      section: z.string().optional().describe('For a section: a plane in metres, such as y=4.5, seen along that axis'),
      flip: z.boolean().optional().describe('Look at the section from the other side'),
      scale: z.number().optional().describe('Of a drawing: 50 for 1:50; by default 100'),
      model: MODEL,
      models: MODELS,
    },
    output: { output_path: z.string(), elements: z.int(), warnings: RECORDS },
    effect: 'writes',
    async run({ output_path, overwrite, model, models, group_by: groupBy, cut_height: cutHeight, ...choices }, call) {
      const request = { ...exportRequestFor(output_path), ...choices, groupBy, cutHeight };
      const sources = await call.session.named({ model, models });
      if (request.format === 'glb') await Promise.all(sources.map((source) => readImagesBeside(source, source.path)));
      const { bytes, elements, warnings } = await exportModels(sources, request, call);
      const written = await call.session.root.write(output_path, bytes, overwrite, call.signal);
      return { output_path: written, elements, ...firstFew('warnings', warnings) };
    },
  }),
};
