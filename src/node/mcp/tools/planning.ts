import { z } from 'zod';
import { costItems } from '../../../api/cost';
import { scheduleTasks } from '../../../api/schedule';
import { firstFew, pageOf, PAGE, PAGING } from '../paging';
import { MODEL, RECORDS, tool } from '../tool';

const PRODUCTS = {
  product: z.string().optional().describe('Only those that concern the element with this GlobalId'),
  max_products: z.int().min(0).max(1000).default(20).describe('List so many elements of each'),
};

interface WithProducts {
  products: string[];
}

const concerning = (all: WithProducts[], product?: string): WithProducts[] =>
  product === undefined ? all : all.filter(({ products }) => products.includes(product));

const withFewProducts = (most: number) => (each: WithProducts) => ({
  ...each,
  ...firstFew('products', each.products, most),
});

export const planningTools = {
  get_cost: tool({
    description:
      'The cost schedules with their totals, and the cost items, each followed by those under it. total is computed and ' +
      'includes the items under it; stated is what the file stores; flags say why a total is missing or differs. Paging is over the items.',
    input: {
      model: MODEL,
      date: z.string().optional().describe('Leave out the values that do not apply on this day, such as 2026-03-31'),
      ...PRODUCTS,
      ...PAGING,
    },
    output: { schedules: RECORDS, items: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ model, date, product, max_products, ...paging }, { session }) {
      const cost = costItems(await session.model(model), { date });
      return {
        date: cost.date,
        ...firstFew('schedules', cost.schedules),
        ...pageOf('items', concerning(cost.items, product), paging, withFewProducts(max_products)),
        ...firstFew('warnings', cost.warnings),
      };
    },
  }),

  get_schedule: tool({
    description:
      'The work schedules, the calendars in words, and the tasks with their dates, sequences, resources and elements. ' +
      'derived names the dates that the file does not state. Paging is over the tasks.',
    input: { model: MODEL, ...PRODUCTS, ...PAGING },
    output: { schedules: RECORDS, calendars: RECORDS, tasks: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ model, product, max_products, ...paging }, { session }) {
      const { schedules, calendars, tasks, warnings } = scheduleTasks(await session.model(model));
      return {
        ...firstFew('schedules', schedules),
        ...firstFew(
          'calendars',
          calendars.map((each) => ({ ...each, ...firstFew('rules', each.rules) })),
        ),
        ...pageOf('tasks', concerning(tasks, product), paging, withFewProducts(max_products)),
        ...firstFew('warnings', warnings),
      };
    },
  }),
};
