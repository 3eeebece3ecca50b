import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { AppServer } from './app-server';

const root = mkdtempSync(join(tmpdir(), 'lintel-server-'));
const server = new AppServer(join(root, 'app'));
let modelPath;

const ask = (path, headers = {}) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port: server.port, path, headers }, async (response) =>
      resolve([response.statusCode, await text(response)]),
    ),
  );
const beside = (name) => modelPath.replace(/[^/]*$/, name);

beforeAll(async () => {
  for (const folder of ['app', 'models']) mkdirSync(join(root, folder));
  const files = {
    'app/index.html': 'page',
    'models/a #1.ifc': 'model',
    'models/brick.png': 'image',
    'models/b.ifc': 'other',
    'outside.png': 'secret',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  symlinkSync(join(root, 'outside.png'), join(root, 'models/link.png'));
  await server.listen();
  modelPath = new URL(server.addModel(join(root, 'models/a #1.ifc'))).pathname;
});

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

test('serves the page, the model and the images beside it', async () => {
  expect(await ask('/')).toEqual([200, 'page']);
  expect(await ask(modelPath)).toEqual([200, 'model']);
  expect(await ask(beside('brick.png'))).toEqual([200, 'image']);
});

test('hands out nothing else', async () => {
  for (const path of [beside('b.ifc'), beside('link.png'), beside('..%2Foutside.png'), '/..%2Foutside.png']) {
    expect((await ask(path))[0]).toBe(404);
  }
  expect((await ask('/%E0%A4%A'))[0]).toBe(400);
});

test('needs the token, its own Host and its own Origin', async () => {
  expect((await ask(modelPath.replace(/private\/[^/]+/, 'private/guess')))[0]).toBe(403);
  expect((await ask(modelPath, { Host: `example.com:${server.port}` }))[0]).toBe(403);
  expect((await ask(modelPath, { Origin: 'https://example.com' }))[0]).toBe(403);
  expect((await ask(modelPath, { Origin: server.origin }))[0]).toBe(200);
});

test('says when the port is taken', async () => {
  await expect(new AppServer().listen(server.port)).rejects.toMatchObject({ code: 'port-unavailable' });
});
