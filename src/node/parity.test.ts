/** The same operations, good and bad, through the page's worker, the command, the library and MCP. */
import 'fake-indexeddb/auto';
import { readFile } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { LintelError } from '../base/errors';
import { Task } from '../base/progress';
import { readZip } from '../base/zip/read-zip';
import { findingEntries } from '../check/finding-entries';
import { emptyBcf } from '../formats/bcf/bcf';
import { combineModels, diffModels, exportResults, openBcf, openModel } from '../library/index.node';
import { openFile } from '../step/open-file';
import { madeBcf } from '../testing/bcf';
import { servicesModel, studWallModel } from '../testing/clashing-models';
import { caseBytes } from '../testing/files';
import { connectMcp } from '../testing/mcp-client';
import { glbElements } from '../testing/read-glb';
import { temporaryFolder } from '../testing/temporary-folder';
import { eastWing, westWing } from '../testing/two-wings';
import { fileOf } from '../worker/models';
import * as checks from '../worker/services/checks';
import * as clashing from '../worker/services/clash';
import * as comparing from '../worker/services/compare';
import * as costs from '../worker/services/cost';
import * as edits from '../worker/services/edits';
import * as files from '../worker/services/files';
import * as find from '../worker/services/find';
import * as idsService from '../worker/services/ids';
import * as packs from '../worker/services/pack';
import * as schedules from '../worker/services/schedule';
import * as tables from '../worker/services/table';
import * as topics from '../worker/services/topics';
import { runCommandLine } from './cli/run-command';

// Node has no web workers, so the page's meshing runs in this thread.
vi.mock('../geometry/pool/browser-workers', async (original) => {
  const { THIS_THREAD } = await import('../geometry/pool/mesh-workers');
  return { ...(await original()), browserWorkers: () => THIS_THREAD };
});

const simple = (name, value) => `<${name}><simpleValue>${value}</simpleValue></${name}>`;
const IDS = `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Walls</title></info><specifications>
<specification name="Rated" ifcVersion="IFC2X3">
<applicability maxOccurs="unbounded"><entity>${simple('name', 'IFCWALL')}</entity></applicability>
<requirements><property>${simple('propertySet', 'Pset_WallCommon')}${simple('baseName', 'FireRating')}</property></requirements>
</specification></specifications></ids>`;

const FILES = {
  'east.ifc': await eastWing(),
  'west.ifc': await westWing(),
  'house.ifc': await readFile(new URL('../../public/sample.ifc', import.meta.url)),
  'faulty.ifc': Buffer.from(caseBytes('geom-openings'))
    .toString('latin1')
    .replace(/IFCWALL\('[^']*'/, "IFCWALL('short'"),
  'old.ifc': await readFile(new URL('../../fixtures/versions/house.ifc', import.meta.url)),
  'new.ifc': await readFile(new URL('../../fixtures/versions/match-new-globalids-with-edits.ifc', import.meta.url)),
  'frame.ifc': await studWallModel(),
  'services.ifc': await servicesModel(),
  'notes.ifc': 'Dear colleague,',
  'empty.ifc': '',
  'wide.bcf': madeBcf('field-of-view'),
  'walls.ids': IDS,
  'cut.ids': IDS.slice(0, 200),
};

const text = (bytes) => new TextDecoder().decode(bytes);
const codes = (warnings = []) => warnings.map(({ code }) => code);
const entries = (zip) => readZip(zip).map(({ path, header }) => [path, header.crc]);
const guids = (elements) => elements.map(({ guid }) => guid);
const totals = (items) => items.map(({ name, total }) => [name, total ?? null]);
const names = (tasks) => tasks.map(({ name }) => name).sort();
const clashed = ({ clashes, warnings }) => ({
  clashes: clashes.map(({ a, b, kind, distance, point }) => [a.name, a.file, b.name, kind, distance, point]),
  warnings: codes(warnings),
});
const differing = ({ added, removed, changed }) => [
  guids(added),
  guids(removed),
  changed.map(({ changes }) => changes),
];
const verdicts = ({ status, specifications, warnings }) => ({
  status,
  specifications: specifications.map(({ name, applicable, failed, failures }) => [name, applicable, failed, failures]),
  warnings: codes(warnings),
});

/** What a BCF file holds, but for the time of writing. */
async function topicsIn(bytes) {
  const { version, topics } = (await openBcf(bytes)).list();
  return { version, topics: topics.map((topic) => ({ ...topic, date: undefined })) };
}

function page() {
  const open = async (name) => (await files.open(new Blob([FILES[name]]), new Task()))[0];
  const numberOf = async (name) => (await open(name)).model;
  async function search(paths, where) {
    const models = [];
    for (const path of paths) models.push(await numberOf(path));
    if (where.trim() === '') return { scopes: models.map((model, at) => ({ model, name: paths[at] })), warnings: [] };
    const { ids, fault, doubt } = await find.run(models, where, new Task());
    if (fault) throw new LintelError('bad-query', fault.message);
    const scopes = models.map((model, at) => ({ model, name: paths[at], ids: ids[at] }));
    return { scopes, warnings: doubt ? ['unknown-key'] : [] };
  }
  return {
    open: async (path) => (await open(path)).schema,
    async elements(path, where) {
      const { scopes, warnings } = await search([path], where);
      const found = fileOf(scopes[0].model).entities(scopes[0].ids);
      return { guids: found.map((element) => element.text('GlobalId')), warnings };
    },
    async csv(paths, where, columns) {
      const { scopes, warnings } = await search(paths, where);
      const written = await tables.write(scopes, { columns }, 'csv', false, new Task());
      return { csv: text(written.bytes), warnings: [...warnings, ...codes(written.warnings)] };
    },
    async save(path, where, edit) {
      const [{ model, ids }] = (await search([path], where)).scopes;
      if (edit) await edits.apply(model, edit);
      const saved = await edits.save(model, { format: 'ifc', only: ids });
      return text(saved.bytes ?? saved);
    },
    pack: async (path) => entries((await packs.write(await numberOf(path), 'shared', new Task())).bytes),
    validate: async (path) => (await checks.run(await numberOf(path), undefined, new Task())).findings,
    async checkIds(path, ids) {
      const { document } = await idsService.open(new Blob([FILES[ids]]));
      return verdicts((await idsService.check(await numberOf(path), document, new Task())).report);
    },
    async clash(paths, rules) {
      const { scopes } = await search(paths, '');
      return clashed((await clashing.run(scopes, undefined, { name: 'Test', ...rules }, undefined, new Task())).result);
    },
    diff: async (old, now, tolerance) =>
      differing(await comparing.run(await numberOf(old), await numberOf(now), { tolerance }, new Task())),
    async convertBcf(path, version) {
      const { bcf } = await topics.open(new Blob([FILES[path]]), new Task());
      const { bytes, warnings } = await topics.save(bcf, { version }, new Task());
      return { ...(await topicsIn(bytes)), warnings: codes(warnings) };
    },
    async findingsAsBcf(path) {
      const model = await numberOf(path);
      const list = findingEntries(await checks.run(model, undefined, new Task()), { number: model });
      const made = await topics.fromEntries(list, [{ model, name: path }], {}, new Task());
      return topicsIn((await topics.save({ ...emptyBcf(), topics: made }, {}, new Task())).bytes);
    },
    cost: async (path, date) => totals(costs.bill(await numberOf(path), date).items),
    schedule: async (path) => names(schedules.programme(await numberOf(path)).tasks),
  };
}

function command(at) {
  async function run(...args) {
    let printed = '';
    const log = vi.spyOn(console, 'log').mockImplementation((line) => (printed += line));
    const write = vi.spyOn(process.stdout, 'write').mockImplementation((part) => Boolean((printed += part)));
    await runCommandLine([...args, '--json']);
    [log, write].forEach((spy) => spy.mockRestore());
    process.exitCode = undefined;
    const result = JSON.parse(printed);
    if (result.error) throw new LintelError(result.error.code, result.error.message);
    return result;
  }
  async function exported(paths, output, where, ...flags) {
    const { warnings } = await run('export', ...paths.map(at), '-o', at(output), '--where', where, ...flags);
    return { bytes: await readFile(at(output)), warnings: codes(warnings) };
  }
  return {
    open: async (path) => (await run('info', at(path))).schema,
    async elements(path, where) {
      const { elements, warnings } = await run('elements', at(path), '--where', where);
      return { guids: guids(elements), warnings: codes(warnings) };
    },
    async csv(paths, where, columns) {
      const { bytes, warnings } = await exported(paths, 'command.csv', where, '--columns', columns.join());
      return { csv: text(bytes), warnings };
    },
    glb: async (paths, where) => glbElements((await exported(paths, 'command.glb', where)).bytes),
    plan: async (path, storey) =>
      text((await exported([path], 'command.svg', '', '--storey', storey, '--scale=50')).bytes),
    save: async (path, where) => text((await exported([path], 'command.ifc', where)).bytes),
    async pack(path) {
      const { output } = await run('pack', at(path), '-o', at('shared.ifczip'));
      return entries(await readFile(output));
    },
    validate: async (path) => (await run('validate', at(path), '--rules', '--normative')).findings,
    checkIds: async (path, ids) => verdicts(await run('ids', 'check', at(ids), at(path))),
    clash: async (paths, rules) =>
      clashed(await run('clash', ...paths.map(at), ...Object.entries(rules).map((rule) => `--${rule.join('=')}`))),
    diff: async (old, now, tolerance) => differing(await run('diff', at(old), at(now), `--tolerance=${tolerance}`)),
    async convertBcf(path, version) {
      const { warnings } = await run('bcf', 'convert', at(path), '-o', at('command.bcf'), '--bcf-version', version);
      return { ...(await topicsIn(await readFile(at('command.bcf')))), warnings: codes(warnings) };
    },
    async findingsAsBcf(path) {
      await run('validate', at(path), '--rules', '--normative', '--format', 'bcf', '-o', at('command.bcf'));
      return topicsIn(await readFile(at('command.bcf')));
    },
    cost: async (path, date) => totals((await run('cost', at(path), '--date', date)).items),
    schedule: async (path) => names((await run('schedule', at(path))).tasks),
  };
}

function library() {
  const open = (name) => openModel(Buffer.from(FILES[name]), { name });
  const combined = async (paths) => combineModels(await Promise.all(paths.map(open)));
  return {
    open: async (path) => (await open(path)).info().schema,
    async elements(path, where) {
      const warnings = [];
      const elements = (await open(path)).elements(where, { onWarning: ({ code }) => warnings.push(code) });
      return { guids: guids(elements), warnings };
    },
    async csv(paths, where, columns) {
      const { bytes, warnings } = await (await combined(paths)).export({ format: 'csv', where, columns });
      return { csv: text(bytes), warnings: codes(warnings) };
    },
    glb: async (paths, where) => glbElements((await (await combined(paths)).export({ format: 'glb', where })).bytes),
    plan: async (path, storey) => text((await (await open(path)).export({ format: 'svg', storey, scale: 50 })).bytes),
    async save(path, where, edit) {
      const model = await open(path);
      if (edit) await model.edit(edit);
      return text(await model.save({ where }));
    },
    pack: async (path) => entries(await (await open(path)).pack({ name: 'shared' })),
    validate: async (path) => (await (await open(path)).validate({ rules: true, normative: true })).findings,
    checkIds: async (path, ids) => verdicts(await (await open(path)).checkIds(FILES[ids])),
    clash: async (paths, rules) => clashed(await (await combined(paths)).clashes(rules)),
    diff: async (old, now, tolerance) => differing(await diffModels(await open(old), await open(now), { tolerance })),
    async convertBcf(path, version) {
      const { bytes, warnings } = await (await openBcf(Buffer.from(FILES[path]))).save({ version });
      return { ...(await topicsIn(bytes)), warnings: codes(warnings) };
    },
    async findingsAsBcf(path) {
      const validation = await (await open(path)).validate({ rules: true, normative: true });
      return topicsIn((await exportResults(validation, { format: 'bcf' })).bytes);
    },
    cost: async (path, date) => totals((await (await open(path)).cost({ date })).items),
    schedule: async (path) => names((await (await open(path)).schedule()).tasks),
  };
}

async function mcp(at) {
  const call = await connectMcp(at());
  async function on(paths, tool, args) {
    for (const path of paths) await call('open_model', { path });
    return call(tool, args);
  }
  return {
    open: async (path) => (await call('open_model', { path })).schema,
    async elements(path, where) {
      const { elements, warnings } = await on([path], 'query_elements', { where });
      return { guids: guids(elements), warnings: codes(warnings) };
    },
    async csv(models, where, columns) {
      const { warnings } = await on(models, 'export_model', { output_path: 'mcp.csv', models, where, columns });
      return { csv: text(await readFile(at('mcp.csv'))), warnings: codes(warnings) };
    },
    async glb(models, where) {
      await on(models, 'export_model', { output_path: 'mcp.glb', models, where });
      return glbElements(await readFile(at('mcp.glb')));
    },
    async plan(path, storey) {
      await on([path], 'export_model', { output_path: 'mcp.svg', storey, scale: 50 });
      return text(await readFile(at('mcp.svg')));
    },
    async save(path, where, edit) {
      await call('open_model', { path });
      if (edit) await call('edit_model', { edits: [edit] });
      await call('save_model', { output_path: 'mcp.ifc', where });
      return text(await readFile(at('mcp.ifc')));
    },
    async pack(path) {
      await on([path], 'pack_model', { output_path: 'shared.ifczip', overwrite: true });
      return entries(await readFile(at('shared.ifczip')));
    },
    validate: async (path) => (await on([path], 'validate_model', { rules: true, normative: true })).findings,
    async checkIds(path, source) {
      await call('load_ids', { source });
      return verdicts(await call('validate_ifc_model', { ifc_file_path: path }));
    },
    clash: async (models, rules) => clashed(await on(models, 'find_clashes', { models, ...rules })),
    async diff(old_model, new_model, tolerance) {
      const { elements } = await call('compare_models', { old_model, new_model, tolerance });
      const [added, removed, changed] = ['added', 'removed', 'changed'].map((wanted) =>
        elements.filter(({ status }) => status === wanted),
      );
      return differing({ added, removed, changed });
    },
    async convertBcf(path, bcf_version) {
      const { warnings } = await call('convert_bcf', { path, output_path: 'mcp.bcf', bcf_version });
      return { ...(await topicsIn(await readFile(at('mcp.bcf')))), warnings: codes(warnings) };
    },
    async findingsAsBcf(path) {
      await on([path], 'validate_model', { rules: true, normative: true, output_path: 'mcp.bcf' });
      return topicsIn(await readFile(at('mcp.bcf')));
    },
    cost: async (path, date) => totals((await on([path], 'get_cost', { date })).items),
    schedule: async (path) => names((await on([path], 'get_schedule')).tasks),
  };
}

/** Runs an operation through each front end but those named, expects one outcome, and gives it. */
async function agreed(operation, args, ...without) {
  const at = await temporaryFolder(FILES);
  const outcomes = {};
  for (const start of [library, page, command, mcp].filter(({ name }) => !without.includes(name))) {
    const frontEnd = await start((name) => at(name));
    outcomes[start.name] = await frontEnd[operation](...args).catch((error) => {
      if (!(error instanceof LintelError)) throw error;
      return { refused: error.code };
    });
  }
  expect(outcomes).toEqual(Object.fromEntries(Object.keys(outcomes).map((name) => [name, outcomes.library])));
  return outcomes.library;
}

test.each([
  ['west.ifc', 'IFC4X3_ADD2'],
  ['notes.ifc', { refused: 'not-ifc' }],
  ['empty.ifc', { refused: 'empty-file' }],
])('opening %s gives %j', async (path, outcome) => {
  expect(await agreed('open', [path])).toEqual(outcome);
});

test.each([
  ['IfcWall', 3, []],
  ['FireRating=EI30 not IfcDoor', 1, []],
  ['IfcWall FireRatin=EI30', 0, ['unknown-key']],
  ['IfcWall FireRatin!=EI30', 3, ['unknown-key']],
])('%s finds %i elements, and warns of %j', async (where, length, warnings) => {
  expect(await agreed('elements', ['east.ifc', where])).toMatchObject({ guids: { length }, warnings });
});

test('a broken query is refused', async () => {
  expect(await agreed('elements', ['east.ifc', 'IfcWall (Width>'])).toEqual({ refused: 'bad-query' });
});

test('a table of two models has stated and measured values', async () => {
  const { csv, warnings } = await agreed('csv', [['east.ifc', 'west.ifc'], 'IfcWall', ['name', '@volume']]);
  expect(csv).toMatch(/Front,2,.*Gable,0.9,.*Annex,2,/s);
  expect(warnings).toEqual([]);
});

test('a misspelt column is named', async () => {
  expect((await agreed('csv', [['east.ifc'], '', ['name', 'Widht']])).warnings).toHaveLength(1);
});

// The page writes what is on the screen, so it has no query here.
test('GLB holds the same shapes of combined models', async () => {
  const shapes = await agreed('glb', [['east.ifc', 'west.ifc'], 'Front or Annex'], 'page');
  expect(Object.keys(shapes).sort()).toEqual(['Annex', 'Front']);
});

// The page draws the plan that is on the screen.
test('a plan is the same drawing', async () => {
  expect(await agreed('plan', ['house.ifc', 'Ground floor'], 'page')).toContain('Ground floor · 1:50');
  expect(await agreed('plan', ['house.ifc', 'Cellar'], 'page')).toEqual({ refused: 'no-such-storey' });
});

test.each(['', '  '])('the empty query %j saves the whole model', async (where) => {
  expect(await agreed('save', ['house.ifc', where])).toBe(text(FILES['house.ifc']));
});

test('a subset is the same file', async () => {
  const saved = await openFile(Buffer.from(await agreed('save', ['east.ifc', 'Gable'])));
  expect(saved.ofClass('IfcElement').map((element) => element.text('Name'))).toEqual(['Gable', 'Hole']);
});

test.each(['IfcBeam', 'FireRatin=EI30'])('%s matches nothing, so nothing is written', async (where) => {
  expect(await agreed('save', ['east.ifc', where])).toEqual({ refused: 'nothing-to-export' });
  expect(await agreed('csv', [['east.ifc'], where, ['name']])).toEqual({ refused: 'nothing-to-export' });
});

// The command edits only by mapping rules.
test('an edit gives the same file, and a wrong one the same refusal', async () => {
  const [wall] = (await openFile(FILES['east.ifc'])).ofClass('IfcWall');
  const edit = { op: 'set-attribute', elements: [wall.id], attribute: 'Name', value: 'Küche' };
  expect(await agreed('save', ['east.ifc', '', edit], 'command')).toContain("'K\\X2\\00FC\\X0\\che'");
  const wrong = { ...edit, elements: [999_999] };
  expect(await agreed('save', ['east.ifc', '', wrong], 'command')).toEqual({ refused: 'no-such-element' });
});

test('a packed model has the same entries', async () => {
  const paths = (await agreed('pack', ['east.ifc'])).map(([path]) => path);
  expect(paths).toEqual(['lintel/manifest.json', 'lintel/tree', 'lintel/chunk-0', 'shared.ifc']);
  expect(await agreed('pack', ['notes.ifc'])).toEqual({ refused: 'not-ifc' });
});

test('validation has the same findings', async () => {
  expect(await agreed('validate', ['faulty.ifc'])).toContainEqual(expect.objectContaining({ attribute: 'GlobalId' }));
});

test('an IDS gives the same verdict, and a cut one the same refusal', async () => {
  const { status, specifications } = await agreed('checkIds', ['east.ifc', 'walls.ids']);
  expect([status, specifications[0].slice(0, 3)]).toEqual(['fail', ['Rated', 3, 1]]);
  expect(await agreed('checkIds', ['east.ifc', 'cut.ids'])).toEqual({ refused: 'bad-xml' });
});

test('a comparison has the same changes', async () => {
  const [added, removed, changed] = await agreed('diff', ['old.ifc', 'new.ifc', 0.001]);
  expect([added.length, removed.length, changed.length]).toEqual([1, 1, 2]);
  expect(await agreed('diff', ['old.ifc', 'new.ifc', 5000])).toEqual({ refused: 'usage' });
  expect(await agreed('diff', ['old.ifc', 'notes.ifc', 0.001])).toEqual({ refused: 'not-ifc' });
});

test('BCF is converted alike, with the same warnings and refusals', async () => {
  const converted = await agreed('convertBcf', ['wide.bcf', '2.1']);
  expect(converted).toMatchObject({ version: '2.1', topics: { length: 2 }, warnings: ['bcf-left-out'] });
  expect(await agreed('convertBcf', ['wide.bcf', '3.0'])).toMatchObject({ version: '3.0' });
  expect(await agreed('convertBcf', ['wide.bcf', '4'])).toEqual({ refused: 'usage' });
  expect(await agreed('convertBcf', ['notes.ifc', '2.1'])).toEqual({ refused: 'not-bcf' });
});

test('findings become the same topics', async () => {
  const { topics } = await agreed('findingsAsBcf', ['faulty.ifc']);
  expect(topics.filter(({ title }) => title === 'Malformed GlobalId')).toMatchObject([
    { title: 'Malformed GlobalId', viewpoints: [{ camera: { kind: 'perspective' }, defaultVisible: true }] },
  ]);
});

test('cost items and tasks are the same', async () => {
  expect((await agreed('cost', ['house.ifc', '2026-06-30'])).length).toBeGreaterThan(5);
  expect(await agreed('cost', ['house.ifc', 'soon'])).toEqual({ refused: 'usage' });
  expect((await agreed('schedule', ['house.ifc'])).length).toBeGreaterThan(5);
});

test('clashes are the same', async () => {
  const clash = (rules) => agreed('clash', [['frame.ifc', 'services.ifc'], rules]);
  expect((await clash({ a: 'IfcDistributionElement', clearance: 0.1 })).clashes).toHaveLength(22);
  expect(await clash({ a: 'Widht>1' })).toEqual({ clashes: [], warnings: ['nothing-tested', 'unknown-key'] });
  expect(await clash({ tolerance: 5 })).toEqual({ refused: 'usage' });
});
