import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { fetchBytes } from './read-source';

const BODY = Buffer.alloc(3_000_000, '#1=IFCWALL();');

async function served(respond) {
  const server = createServer((_, response) => respond(response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/model.ifc`;
}

test('a compressed answer is read whole, though its stated length is shorter', async () => {
  const packed = gzipSync(BODY);
  const url = await served((response) =>
    response.writeHead(200, { 'Content-Encoding': 'gzip', 'Content-Length': packed.length }).end(packed),
  );
  expect(BODY.equals(await fetchBytes(url))).toBe(true);
});

test('a download that breaks off is refused', async () => {
  const url = await served((response) =>
    response.writeHead(200, { 'Content-Length': 100 }).write('ISO', () => response.destroy()),
  );
  await expect(fetchBytes(url)).rejects.toMatchObject({ code: 'unreachable' });
});

test('a host that drops every request is not blamed on CORS', async () => {
  await expect(fetchBytes(await served((response) => response.destroy()))).rejects.toThrow('could not be reached');
});

test('a stated size past the limit is refused before the body comes', async () => {
  const url = await served((response) => response.writeHead(200, { 'Content-Length': 3 * 2 ** 30 }).write('ISO'));
  await expect(fetchBytes(url)).rejects.toMatchObject({ code: 'too-large' });
});

test('an unstated size is refused once it passes the limit', async () => {
  const url = await served((response) => response.write(BODY));
  await expect(fetchBytes(url, { mostBytes: 2 ** 20 })).rejects.toThrow('limit of 1 MB');
});
