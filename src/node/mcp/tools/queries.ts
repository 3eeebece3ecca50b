import { z } from 'zod';
import { describeElement } from '../../../model/describe-element';
import { linkTo, typeOf } from '../../../model/elements';
import { storeyOf } from '../../../model/structure';
import { isComputed } from '../../../query/key-labels';
import { findElements } from '../../../query/run-query';
import { buildTable, keysOf } from '../../../query/table/build-table';
import { measureElements } from '../../../query/table/measure-elements';
import { idsToMeasure } from '../../../query/table/read-measure';
import type { Table, TableOptions, Total } from '../../../query/table/table';
import type { Entity } from '../../../step/entity';
import type { StepFile } from '../../../step/step-file';
import { batchesOf } from '../measure';
import { page, PAGE, PAGING } from '../paging';
import { MODEL, RECORD, RECORDS, tool, WHERE, type Call } from '../tool';

const KEYS =
  'keys as in queries (type, storey, material, Set.Property, Property), or @volume and @area, which are measured on the meshes';

async function tableOf(file: StepFile, elements: Entity[], options: TableOptions, call: Call): Promise<Table> {
  const ids = elements.map(({ id }) => id);
  const measures = keysOf(options).some(isComputed)
    ? await measureElements(batchesOf(file, call, idsToMeasure(elements)), call)
    : undefined;
  return buildTable([{ file, ids, measures }], options, call);
}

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
      ...PAGING,
    },
    output: { elements: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ where, columns, properties, model, ...paging }, call) {
      const { file } = await call.session.model(model);
      const elements = findElements(file, where);
      const table =
        columns &&
        (await tableOf(file, elements.slice(paging.offset, paging.offset + paging.limit), { columns }, call));
      const cells = new Map(table?.rows.map((row) => [row.id, row.cells]));
      return page('elements', elements, paging, (element) => ({
        ...(properties ? describeElement(element) : linkTo(element)),
        type: typeOf(element)?.text('Name') ?? null,
        storey: storeyOf(element)?.text('Name') ?? null,
        values: columns && Object.fromEntries(columns.map((key, at) => [key, cells.get(element.id)?.[at]])),
      }));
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
      ...PAGING,
    },
    output: { count: z.int(), totals: RECORD, groups: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ quantities, where, group_by, model, ...paging }, call) {
      const { file } = await call.session.model(model);
      const table = await tableOf(
        file,
        findElements(file, where),
        { columns: quantities, groupBy: group_by ? [group_by] : [] },
        call,
      );
      return {
        count: table.rows.length,
        totals: totalsByKey(table, table.totals),
        ...page('groups', table.groups, paging, ({ label, start, end, totals }) => ({
          group: label,
          count: end - start,
          totals: totalsByKey(table, totals),
        })),
      };
    },
  }),
};
