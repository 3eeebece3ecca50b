import { Command } from 'commander';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import readXlsxFile from 'read-excel-file/node';
import { beforeEach, expect, test, vi } from 'vitest';
import { openFile } from '../../../step/open-file';
import { validationErrors, valuesOf } from '../../../testing/author';
import { griddedHouse } from '../../../testing/gridded-house';
import { glbElements, glbFaults } from '../../../testing/read-glb';
import { eastWing } from '../../../testing/two-wings';
import { register } from './export';

const bytes = await eastWing();
let folder;
const at = (name) => join(folder, name);
const lines = async (name) => (await readFile(at(name), 'utf8')).trim().split('\r\n');

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'lintel-export-'));
  await writeFile(at('in.ifc'), bytes);
  return () => rm(folder, { recursive: true });
});

async function run(output, ...flags) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const program = new Command();
  register(program);
  await program.parseAsync(['export', at('in.ifc'), '-o', at(output), '--json', ...flags], { from: 'user' });
  return JSON.parse(log.mock.lastCall[0]);
}

const WALLS = ['--where', 'IfcWall', '--columns', 'name,Width,@volume', '--group-by', 'storey', '--sort', '-Width'];

test('xlsx holds the rows and the totals, and a name that starts with = is text', async () => {
  expect(await run('out.xlsx', ...WALLS)).toMatchObject({ elements: 3, warnings: [] });
  const [rows, totals] = await readXlsxFile(at('out.xlsx'));
  expect(rows.data.map((row) => row.slice(0, 4))).toEqual([
    ['Storey', 'Name', 'Width (m)', 'Computed volume (m³)'],
    ['Ground floor', '=1+2', 0.3, 1.5],
    ['Ground floor', 'Front', 0.2, 2],
    ['Level 2', 'Gable', 0.1, 0.9],
  ]);
  expect(totals.data.slice(1)).toEqual([
    ['Ground floor', 2, 0.5, 3.5],
    ['Level 2', 1, 0.1, 0.9],
    ['Total', 3, 0.6, 4.4],
  ]);
  expect((await readdir(folder)).sort()).toEqual(['in.ifc', 'out.xlsx']);
});

test('CSV holds the rows, or the totals', async () => {
  await run('rows.CSV', ...WALLS);
  expect((await lines('rows.CSV'))[1]).toMatch(/^Ground floor,'=1\+2,0.3,1.5,[\w$]{22}$/);
  await run('totals.csv', '--where', 'IfcStair', '--columns', '@volume', '--totals');
  expect(await lines('totals.csv')).toEqual(['Group,Count,Computed volume (m³)', 'Total,1,3']);
});

test('GLB holds assemblies with their parts, and says when it leaves spaces out', async () => {
  const { warnings } = await run('out.glb', '--where', 'IfcStair or Gable or Hall');
  const glb = await readFile(at('out.glb'));
  expect(await glbFaults(glb)).toEqual([]);
  const elements = await glbElements(glb);
  expect(Object.keys(elements).sort()).toEqual(['Gable', 'Run 1', 'Run 2']);
  expect(elements.Gable.bounds).toEqual([0, 3, -0.1, 5, 5, 0]);
  expect(warnings).toMatchObject([{ code: 'left-out' }]);
  expect(await run('rooms.glb', '--where', 'IfcSpace')).toMatchObject({ elements: 1, warnings: [] });
});

test.each(['out.ifc', 'out.ifczip'])('%s holds just the matches, as a valid model', async (output) => {
  await run(output, '--where', 'Gable');
  const file = await openFile(await readFile(at(output)));
  expect(file.ofClass('IfcElement').map((element) => element.text('Name'))).toEqual(['Gable', 'Hole']);
  expect(valuesOf(file, 'Gable')['Qto_WallBaseQuantities.NetVolume']).toBe(0.9);
  expect(await validationErrors(file)).toEqual([]);
});

test('with no query, .ifc is the same bytes', async () => {
  await run('out.ifc');
  expect(new Uint8Array(await readFile(at('out.ifc')))).toEqual(bytes);
});

test('misspelt keys are named', async () => {
  const { warnings } = await run('out.csv', '--where', 'Widht!=1', '--columns', 'Hieght', '--sort', 'Lenght');
  expect(warnings.map(({ message }) => message).join()).toMatch(/Widht.*Lenght.*Hieght/);
});

test.each([
  ['in.ifc', ['--where', 'Gable'], 'would-overwrite'],
  ['out.pdf', [], 'usage'],
  ['out.glb', ['--columns', 'name'], 'usage'],
  ['out.csv', ['--where', 'Width>'], 'bad-query'],
  ['out.csv', ['--where', 'IfcBeam'], 'nothing-to-export'],
  ['out.ifc', ['--where', 'IfcBeam'], 'nothing-to-export'],
  ['out.glb', ['--where', 'IfcSite'], 'nothing-to-export'],
  ['missing/out.csv', [], 'unwritable'],
])('%s with %j is refused as %s, and nothing changes', async (output, flags, code) => {
  await expect(run(output, ...flags)).rejects.toMatchObject({ code });
  expect(await readdir(folder)).toEqual(['in.ifc']);
  expect(new Uint8Array(await readFile(at('in.ifc')))).toEqual(bytes);
});

test('--overwrite replaces the input', async () => {
  await run('in.ifc', '--where', 'Gable', '--overwrite');
  expect((await openFile(await readFile(at('in.ifc')))).ofClass('IfcWall')).toHaveLength(1);
});

test('a storey is written as a plan to scale', async () => {
  await writeFile(at('in.ifc'), await griddedHouse());
  const widthAt = async (scale) => {
    expect(await run('plan.svg', '--storey', 'Upper floor', '--scale', scale)).toMatchObject({ elements: 5 });
    return Number(/width="([\d.]+)mm"/.exec(await readFile(at('plan.svg'), 'utf8'))[1]);
  };
  // The grid is 10 m wide, and the margins are the same on paper.
  expect((await widthAt('1:100')) - (await widthAt('200'))).toBeCloseTo(50);
  await expect(run('plan.dxf')).rejects.toMatchObject({ code: 'usage' });
});
