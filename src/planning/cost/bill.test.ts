import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { writeCsv } from '../../formats/csv/write-csv';
import { CostRecords } from '../../testing/cost-records';
import { openRecords } from '../../testing/files';
import { priceBill } from './bill';
import { billSheet } from './bill-sheet';
import { describeCost } from './describe-cost';

let plan;
beforeEach(() => void (plan = new CostRecords()));
const codes = ({ flags }) => flags.map(({ code }) => code);
const lump = (name, amount, category) => plan.item(name, { values: [plan.value(amount, { category })] });

function lineItems() {
  const line = (name, count, material, labour) =>
    plan.item(name, {
      values: [plan.value(material, { category: 'Material' }), plan.value(labour, { category: 'Labor' })],
      quantities: [plan.quantity('COUNT', count)],
    });
  return [line('Bricks', 3000, 3, 1), line('Doors', 100, 118, 20)];
}
const EXAMPLE = { total: 27_880, categories: { Material: 20_800, Labor: 5000, Tax: 2080 }, flags: [] };

test("the standard's example: 3 × 3000 + 118 × 100 of material, with a tax on it", async () => {
  const of = [plan.value(null, { category: 'Material' }), plan.value('IFCRATIOMEASURE(0.1)')];
  const parts = [plan.value(null, { category: '*' }), plan.value(null, { category: 'Tax', operator: 'MULTIPLY', of })];
  const summary = plan.item('Summary', {
    values: [plan.value(null, { operator: 'ADD', of: parts })],
    items: lineItems(),
  });
  plan.schedule('ESTIMATE', [summary]);
  const { named, schedules } = await plan.price();
  expect(named.Summary).toMatchObject(EXAMPLE);
  expect(named.Doors).toMatchObject({ parent: 'Summary', schedule: 'ESTIMATE', total: 13_800 });
  expect(schedules).toMatchObject([EXAMPLE]);

  const outline = ({ sign = '', amount, steps }) =>
    `${sign}${amount}${steps ? `(${steps.map(outline).join('')})` : ''}`;
  const { steps } = priceBill(await plan.open()).pricings.get(named.Summary.id);
  expect(steps.map(outline)).toEqual(['27880(25800(12000+13800)+2080(20800(9000+11800)×0.1))']);
});

test('a ratio that names a nested category is that part of it', async () => {
  const tax = plan.value('IFCRATIOMEASURE(0.1)', { category: 'Material' });
  plan.item('Summary', { values: [plan.value(null, { category: '*' }), tax], items: lineItems() });
  expect((await plan.price()).named.Summary).toMatchObject({
    total: 27_880,
    categories: { Material: 20_800, '': 2080 },
  });
});

test('IFC2X3 gives the same through its relationships', async () => {
  const line = (id, name, count, material, labour) => `
#${id}=IFCCOSTITEM('${name}',$,'${name}',$,$);
#${id + 1}=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(${material}.),$,$,$,'Material',$);
#${id + 2}=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(${labour}.),$,$,#5,'Labor',$);
#${id + 3}=IFCRELASSOCIATESAPPLIEDVALUE($,$,$,$,(#${id}),#${id + 1});
#${id + 4}=IFCRELASSOCIATESAPPLIEDVALUE($,$,$,$,(#${id}),#${id + 2});
#${id + 5}=IFCQUANTITYCOUNT('Count',$,$,${count}.);
#${id + 6}=IFCELEMENTQUANTITY($,$,'Quantities',$,$,(#${id + 5}));
#${id + 7}=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#${id}),#${id + 6});`;
  const file = await openRecords(
    `#1=IFCMONETARYUNIT(.GBP.);
#2=IFCUNITASSIGNMENT((#1));
#3=IFCCOSTSCHEDULE('Plan',$,'Plan',$,$,$,$,$,$,$,#4,'1',.ESTIMATE.);
#4=IFCCALENDARDATE(1,3,2010);
#5=IFCCALENDARDATE(31,12,2010);
#10=IFCCOSTITEM('Summary',$,'Summary',$,$);
#11=IFCRELSCHEDULESCOSTITEMS($,$,$,$,(#10,#30,#40),$,#3);
#12=IFCRELNESTS($,$,$,$,#10,(#30,#40));
#13=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(27880.),$,$,$,'Total',$);
#14=IFCCOSTVALUE($,$,$,$,$,$,'*',$);
#15=IFCCOSTVALUE($,$,$,$,$,$,'Tax',$);
#16=IFCCOSTVALUE($,$,$,$,$,$,'Material',$);
#17=IFCCOSTVALUE($,$,IFCRATIOMEASURE(0.1),$,$,$,'Tax rate',$);
#18=IFCAPPLIEDVALUERELATIONSHIP(#13,(#14,#15),.ADD.,$,$);
#19=IFCAPPLIEDVALUERELATIONSHIP(#15,(#16,#17),.MULTIPLY.,$,$);
#20=IFCRELASSOCIATESAPPLIEDVALUE($,$,$,$,(#10,#3),#13);
${line(30, 'Bricks', 3000, 3, 1)}${line(40, 'Doors', 100, 118, 20)}`,
    'IFC2X3',
  );
  const { date, schedules, items } = describeCost(file);
  expect([date, schedules]).toMatchObject(['2010-03-01', [{ ...EXAMPLE, currency: 'GBP', stated: 27_880 }]]);
  expect(items).toMatchObject([{ ...EXAMPLE, stated: 27_880 }, { quantity: 3000, rate: 4 }, { parent: 'Summary' }]);
  const [later] = describeCost(file, { date: '2011-01-01' }).schedules;
  expect([later.total, ...codes(later)]).toEqual([22_880, 'stale']);
});

test.each([
  ['no values', () => [], 30, null, []],
  ['a stored sum that holds', () => [plan.value(30.004, { category: '*' })], 30, 30.004, []],
  ['a stored sum that is out of date', () => [plan.value(29.99, { category: '*' })], 30, 29.99, ['stale']],
  ['a bare amount', () => [plan.value(50)], 30, 50, ['stale']],
  ['each category', () => ['M', 'L'].map((category) => plan.value(null, { category })), 30, null, []],
  ['a category and all', () => ['M', '*'].map((category) => plan.value(null, { category })), 30, null, []],
  ['one category of two', () => [plan.value(null, { category: 'M' })], 10, null, ['incomplete']],
  ['all and a fee', () => [plan.value(null, { category: '*' }), plan.value(5, { category: 'Fee' })], 35, null, []],
  ['only a fee', () => [plan.value(5, { category: 'Fee' })], 5, null, ['incomplete']],
])('a heading with %s', async (_, values, total, stated, flags) => {
  const middle = plan.item('Middle', { items: [lump('A', 10, 'M')] });
  plan.item('Top', { values: values(), items: [middle, lump('B', 20, 'L')] });
  const { Top } = (await plan.price()).named;
  expect([Top.total, Top.stated, codes(Top)]).toEqual([total, stated, flags]);
});

test("a heading's quantity multiplies its sum", async () => {
  const values = [plan.value(null, { category: '*' })];
  plan.item('Houses', { values, quantities: [plan.quantity('COUNT', 4)], items: [lump('House', 100)] });
  expect((await plan.price()).named.Houses).toMatchObject({ rate: 100, total: 400, flags: [] });
});

test('an item with no price is flagged in every sum above it', async () => {
  plan.item('Top', { items: [plan.item('Open'), lump('A', 10)] });
  const { items, schedules } = await plan.price();
  expect([...items, ...schedules].map((each) => [each.total, ...codes(each)])).toEqual([
    [10, 'incomplete'],
    [null, 'unpriced'],
    [10],
    [10, 'incomplete'],
  ]);
});

test('items in two currencies keep their totals, and have no sum', async () => {
  lump('A', 10);
  lump('B', plan.measure(5, plan.add("IFCMONETARYUNIT('USD')")));
  const { items, schedules } = await plan.price();
  expect(items.map(({ total, currency }) => `${total} ${currency}`)).toEqual(['10 EUR', '5 USD']);
  expect([schedules[0].total, ...codes(schedules[0])]).toEqual([null, 'mixed-currencies']);
});

test('items nested in a circle are all listed', async () => {
  const first = lump('A', 1);
  plan.add(`IFCRELNESTS($,$,$,$,${first},(${plan.item('B', { items: [first] })}))`);
  const { items, schedules } = await plan.price();
  expect([items.length, schedules[0].total, codes(items[0])]).toEqual([2, null, ['cycle']]);
});

test('an item counts in each schedule that lists it, and the rest have one of their own', async () => {
  const shared = lump('Shared', 10);
  plan.schedule('BUDGET', [shared]);
  plan.schedule('TENDER', [lump('B', 5), shared]);
  lump('Loose', 1);
  expect((await plan.price()).schedules.map(({ guid, total }) => [guid, total])).toEqual([
    ['BUDGET', 10],
    ['TENDER', 15],
    [null, 1],
  ]);
});

test('nesting may be deeper than the call stack', async () => {
  let item = lump('Leaf', 3);
  for (let level = 0; level < 8000; level++) item = plan.item(`L${level}`, { items: [item] });
  expect((await plan.price()).schedules[0].total).toBe(3);
});

test('in any tree, the total and the categories are those of the leaves', async () => {
  const leaf = fc.record({
    rate: fc.integer({ min: -50, max: 500 }),
    count: fc.nat(20),
    category: fc.constantFrom('M', 'L'),
  });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, leaf, fc.array(tie('tree'), { minLength: 1, maxLength: 4 })),
  }));
  const write = (node) =>
    Array.isArray(node)
      ? plan.item(plan.next, {
          items: node.map(write),
          values: node.length % 2 ? [plan.value(null, { category: '*' })] : [],
        })
      : plan.item(plan.next, {
          values: [plan.value(node.rate, node)],
          quantities: [plan.quantity('COUNT', node.count)],
        });
  const holds = async (root) => {
    plan = new CostRecords();
    write(root);
    const expected = { M: 0, L: 0 };
    for (const { rate, count, category } of [root].flat(9)) expected[category] += rate * count;
    const [{ total, categories, flags }] = (await plan.price()).schedules;
    expect([total, { M: 0, L: 0, ...categories }, flags]).toEqual([expected.M + expected.L, expected, []]);
  };
  await fc.assert(fc.asyncProperty(tree, holds), { seed: 7, numRuns: 60 });
});

test('the exported bill has a column for each category, and names stay text', async () => {
  const top = plan.item('=Top', { values: [plan.value(9, { category: '*' })], items: lineItems().slice(1) });
  plan.schedule('BUDGET', [top]);
  const csv = new TextDecoder().decode(writeCsv(billSheet(priceBill(await plan.open()).bill)));
  expect(csv.trim().split('\r\n')).toEqual([
    'Item,Code,Level,Quantity,Unit,Rate,Material,Labor,Total,Stated,Currency,Flags,Schedule,GlobalId',
    `'=Top,,1,,,,11800,2000,13800,9,EUR,"The file stores 9.00, but the nested items come to 13,800.00.",BUDGET,'=Top`,
    'Doors,,2,100,,138,11800,2000,13800,,EUR,,BUDGET,Doors',
    'Total,,0,,,,11800,2000,13800,,EUR,,BUDGET,BUDGET',
    'Bricks,,1,3000,,4,9000,3000,12000,,EUR,,Items with no schedule,Bricks',
    'Total,,0,,,,9000,3000,12000,,EUR,,Items with no schedule,',
  ]);
});
