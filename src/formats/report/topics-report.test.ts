import readXlsx from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { greyPng, testComment, testTopic, testViewpoint, textsInZip } from '../../testing/bcf';
import { writeTopicsReport } from './topics-report';

const topics = [
  testTopic('=1+1', {
    comments: [testComment('<script>a</script>')],
    viewpoints: [testViewpoint({ snapshot: greyPng(8, 4) })],
  }),
  testTopic('No picture', { viewpoints: [testViewpoint({ snapshot: new Blob(['<svg/>']) })] }),
];
const written = async (format) => (await writeTopicsReport(topics, 'Issues', format)).bytes;

test('the page holds the pictures, and text stays text', async () => {
  const html = new TextDecoder().decode(await written('html'));
  expect(html.match(/<img [^>]*src="data:image\/png;base64,/g)).toHaveLength(1);
  expect(html).toContain('&lt;script&gt;a');
  expect(html).not.toContain('<script');
});

test('the workbook has a row for each topic, its picture, and no formula', async () => {
  const bytes = await written('xlsx');
  const [{ data }] = await readXlsx(Buffer.from(bytes));
  expect(data.map((row) => row[1])).toEqual(['Title', '=1+1', 'No picture']);
  const files = await textsInZip(bytes);
  expect(Object.keys(files).filter((path) => path.startsWith('xl/media/'))).toHaveLength(1);
  expect(files['xl/worksheets/sheet1.xml']).not.toContain('<f>');
});
