/** Each function uses one front end of a built checkout, and gives a line for each name that it met. */
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listen } from '../support/servers.ts';
import { fieldsOf, parametersOf } from './fields.ts';
import { EDIT, IDS, RULES } from './inputs.ts';

const commandOf = (checkout) => join(checkout, 'dist/node/cli.js');

const COMMAND_LINES = [
  'info house.ifc',
  'elements house.ifc --where IfcWall --geometry',
  'validate faulty.ifc --rules --fields',
  'ids check walls.ids house.ifc',
  'ids validate faulty.ids',
  'cost house.ifc --date 2026-06-30 -o bill.csv',
  'schedule house.ifc',
  'map house.ifc --rules rules.xml -o mapped.ifc --keep-unmatched',
  'export house.ifc -o walls.csv --where IfcWall --columns name,Nothing --group-by storey --sort name --totals',
  'info missing.ifc',
];

function command({ checkout, folder }) {
  const run = (words) =>
    spawnSync(process.execPath, [commandOf(checkout), ...words], { cwd: folder, encoding: 'utf8' });
  const helpLines = (words) => {
    const [, options, commands = ''] = run([...words, '--help']).stdout.split(/^(?:Options|Commands):$/m);
    const flags = [...options.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
      [short, long].filter(Boolean).map((flag) => ['lintel', ...words, flag, ...(value ? ['VALUE'] : [])].join(' ')),
    );
    const names = [...commands.matchAll(/^ {2}([a-z]+)/gm)].map(([, name]) => name).filter((name) => name !== 'help');
    return [...flags, ...names.flatMap((name) => helpLines([...words, name]))];
  };
  const results = COMMAND_LINES.flatMap((line) => {
    const { status, stdout } = run([...line.split(' '), '--json']);
    const name = line.replace(/ -.*/, '');
    return [`${name} exits with ${status}`, ...fieldsOf(`${name} `, JSON.parse(stdout))];
  });
  return [...helpLines([]), ...results];
}

async function library({ checkout, folder }) {
  const exported = await import(pathToFileURL(join(checkout, 'dist/node/library.js')).href);
  const open = (name) => exported.openModel(readFileSync(join(folder, name)));
  const model = await open('house.ifc');
  const [wall] = model.elements('IfcWall');
  const results = {
    info: model.info(),
    elements: model.elements(),
    inspect: model.elements().map(({ id }) => model.inspect(id)),
    meshes: (await model.meshes('IfcWall').next()).value,
    measure: await model.measure('IfcWall'),
    validate: await (await open('faulty.ifc')).validate({ rules: true, fields: true }),
    checkIds: await model.checkIds(IDS),
    cost: await model.cost({ date: '2026-06-30' }),
    schedule: await model.schedule(),
    edit: await model.edit({ ...EDIT, elements: [wall.id] }),
    undo: await model.undo(),
    redo: await model.redo(),
    map: await model.map(RULES, { keepUnmatched: true }),
    save: await model.save({ format: 'ifczip', where: 'IfcWall' }),
  };
  return [...fieldsOf('exports', { ...exported }), ...fieldsOf('Model', model), ...fieldsOf('result', results)];
}

const SOUTH_WALL = '3VvsKyn6TFyh$DY4SXC$Ns';

const MCP_CALLS = [
  ['open_model', { path: 'faulty.ifc' }],
  ['validate_model', { rules: true }],
  ['close_model'],
  ['open_model', { path: 'house.ifc' }],
  ['get_scene_info'],
  ['get_object_info', { object: SOUTH_WALL }],
  ['query_elements', { where: 'IfcWall', columns: ['@volume'], properties: true }],
  ['total_quantities', { where: 'IfcWall', quantities: ['@volume'], group_by: 'storey' }],
  ['get_cost', { date: '2026-06-30' }],
  ['get_schedule'],
  ['edit_model', { edits: [{ ...EDIT, elements: [SOUTH_WALL] }] }],
  ['undo_edit'],
  ['save_model', { output_path: 'saved.ifc' }],
  ['create_ids', { title: 'New' }],
  ['add_specification', { name: 'Doors' }],
  ['add_entity_facet', { spec_id: 'Doors', location: 'applicability', entity_name: 'IfcDoor' }],
  ['remove_from_ids', { spec_id: 'Doors' }],
  ['validate_ids'],
  ['load_ids', { source: 'walls.ids' }],
  ['get_ids_info', { facets: true }],
  ['export_ids'],
  ['validate_ifc_model', { output_path: 'report.json' }],
];

async function mcp({ checkout, folder }) {
  const client = new Client({ name: 'test', version: '1' });
  const args = [commandOf(checkout), 'mcp', '--root', folder, '--no-open'];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  try {
    const lines = (await client.listTools()).tools.flatMap(({ name, inputSchema }) => parametersOf(name, inputSchema));
    for (const [name, given = {}] of MCP_CALLS) {
      const { structuredContent, content } = await client.callTool({ name, arguments: given });
      lines.push(...fieldsOf(`${name} gives `, structuredContent ?? JSON.parse(content[0].text)));
    }
    return lines;
  } finally {
    await client.close();
  }
}

const MESSAGES = [
  { type: 'select', where: 'IfcDoor', guids: ['unknown'], zoom: true },
  { type: 'isolate', where: 'IfcWall', guids: [], ghost: true },
  { type: 'color', groups: [{ where: 'IfcWall', guids: ['unknown'], color: '#d55e00' }], ghost: true },
  { type: 'camera', position: [9, -9, 5], target: [0, 0, 0], projection: 'perspective' },
  ...['home', 'top', 'front', 'right', 'back', 'left', 'bottom'].map((side) => ({ type: 'camera', side })),
  { type: 'camera', where: 'IfcDoor', projection: 'orthographic' },
  { type: 'view' },
  { type: 'select', where: '(' },
];

async function embedding({ checkout, folder, page }) {
  const args = [commandOf(checkout), 'house.ifc', '--port', '0', '--no-open'];
  const server = spawn(process.execPath, args, { cwd: folder });
  const url = String((await once(server.stdout, 'data'))[0]).trim();
  const host = await listen((_, response) => {
    const frame = `<iframe width="500" height="400" src="${url}&embed&origin=${host.origin}"></iframe>`;
    const script = '<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>';
    response.setHeader('Content-Type', 'text/html').end(script + frame);
  });
  const whenHeard = (test) => page.waitForFunction(`heard.some((message) => ${test})`, null, { timeout: 150_000 });
  try {
    await page.goto(host.origin);
    await whenHeard("message.type === 'ready'");
    const load = { type: 'load', url: new URL(new URL(url).searchParams.get('model'), url).href, add: false };
    for (const [position, message] of [load, ...MESSAGES].entries()) {
      const id = `${position} ${message.type}`;
      await page.evaluate((sent) => frames[0].postMessage(sent, '*'), { lintel: 1, id, ...message });
      await whenHeard(`message.id === '${id}'`);
    }
    await whenHeard("message.type === 'selection' && message.elements.length > 0");
    return (await page.evaluate('heard')).flatMap((message) => fieldsOf(`${message.id ?? message.type} `, message));
  } finally {
    host.close();
    server.kill();
  }
}

function codes({ checkout }) {
  const [, errors, warnings] = readFileSync(join(checkout, 'docs/errors.md'), 'utf8').split(
    /^## (?:Errors|Warnings)$/m,
  );
  const listed = (kind, text) => [...text.matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => `${kind} ${code}`);
  return [...listed('error', errors), ...listed('warning', warnings)];
}

export const FRONT_ENDS = { command, library, mcp, embedding, codes };
