import { createServer } from 'node:http';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { meshedOnDemand } from '../../api/model';
import { pack } from '../../api/pack';
import { Task } from '../../base/progress';
import { meshModel } from '../../geometry/mesh-model';
import { unpackBatch } from '../../geometry/pack-batch';
import { summarize } from '../../geometry/summaries';
import { openFile } from '../../step/open-file';
import { FileHost } from '../../testing/file-host';
import { heavySample, ifcOffsetOf, withDamagedEntry, withEntry } from '../../testing/packs';
import { fileOf, onceOpen } from '../models';
import { RangedDownload } from './ranged-download';
import { close, open, previewLabel } from '../services/files';
import { mesh } from '../services/meshes';
import { find } from '../services/names';

const meshers = vi.hoisted(() => ({ started: 0 }));
vi.mock('../../geometry/pool/browser-workers', async () => {
  const { THIS_THREAD } = await import('../../geometry/pool/mesh-workers');
  return {
    spareWorkers: () => [],
    browserWorkers: () => ({ size: 1, start: () => (meshers.started++, THIS_THREAD.start()) }),
  };
});

const OLD = heavySample();
const NEW = heavySample((text) => text.replace(/^#\d+=IFCWINDOW\(.*\n/gm, ''));
const SMALL = NEW.subarray(0, Buffer.from(NEW).lastIndexOf('/*'));
const packs = {};
const packed = async (bytes) => (await pack(meshedOnDemand(await openFile(bytes)))).bytes;
const asText = (change) => (bytes) => Buffer.from(change(Buffer.from(bytes).toString()));

beforeAll(async () => Object.assign(packs, { old: await packed(OLD), new: await packed(NEW) }), 60_000);

async function hosted(bytes, options, name = 'house.ifczip') {
  const host = new FileHost(bytes, options);
  const server = createServer(host.respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { host, url: `http://127.0.0.1:${server.address().port}/${name}` };
}

async function drawn(model) {
  const batches = [];
  await mesh(model, (batch) => batches.push(unpackBatch(batch)), new Task());
  expect(batches.at(-1).done).toBe(batches.at(-1).total);
  return batches;
}

/** Opens a source, and checks that its data and its shapes are those of `ifc`, each element once. */
async function expectOpensAs(source, ifc) {
  meshers.started = 0;
  const previews = [];
  const [{ model }] = await open(source, new Task(), (preview) => previews.push(preview.model));
  expect(Buffer.compare(fileOf(model).bytes, ifc)).toBe(0);
  const batches = await drawn(model);
  const wasMeshed = meshers.started > 0;
  const expected = [];
  for await (const batch of meshModel(fileOf(model))) expected.push(batch);
  const partCount = (all) => all.flatMap(({ parts }) => parts).length;
  expect(partCount(batches)).toBe(partCount(expected));
  const [ours, theirs] = [(await summarize(batches)).summaries, (await summarize(expected)).summaries];
  expect(ours.size).toBe(theirs.size);
  for (const [id, { min, triangles }] of theirs)
    expect(ours.get(id)).toMatchObject({ triangles, min: min.map((value) => expect.closeTo(value, 3.7)) });
  return { keptPreview: previews.includes(model), wasMeshed };
}

const FROM_THE_PACK = { keptPreview: true, wasMeshed: false };
const FROM_THE_IFC = { keptPreview: false, wasMeshed: true };

test('a packed link is read by ranges, and is not meshed', async () => {
  const { host, url } = await hosted(packs.old);
  expect(await expectOpensAs(url, OLD)).toEqual(FROM_THE_PACK);
  expect(host.asked).toEqual(['bytes=0-1048575', 'bytes=1048320-']);
});

test('meshes past the first range are fetched before the IFC is asked for', async () => {
  const { host, url } = await hosted(packs.old);
  const { file } = new RangedDownload(url, async () => 1_200_000, {});
  expect(Buffer.compare(await file.whole(), packs.old)).toBe(0);
  expect(host.asked).toEqual(['bytes=0-1048575', 'bytes=1048320-1199999', 'bytes=1199744-']);
});

test('a host without ranges is asked once', async () => {
  const { host, url } = await hosted(packs.old, { ranges: false });
  expect(await expectOpensAs(url, OLD)).toEqual(FROM_THE_PACK);
  expect(host.asked).toHaveLength(1);
});

test('a packed model is known by its content, on disk or under any name', async () => {
  expect(await expectOpensAs(new Blob([packs.old]), OLD)).toEqual(FROM_THE_PACK);
  expect(await expectOpensAs((await hosted(packs.old, {}, 'download')).url, OLD)).toEqual(FROM_THE_PACK);
});

test('a host that cuts ranges short is asked for the whole file', async () => {
  const { host, url } = await hosted(packs.old, { mostBytes: 500_000 });
  expect(await expectOpensAs(url, OLD)).toEqual(FROM_THE_PACK);
  expect(host.asked.at(-1)).toBe('all');
});

test('plain text named .ifczip is never joined from ranges', async () => {
  const { host, url } = await hosted(OLD);
  await expectOpensAs(url, OLD);
  expect(host.asked).toEqual(['bytes=0-1048575', 'all']);
});

test.each([
  ['another pack', () => packs.new, NEW],
  ['a smaller file', () => SMALL, SMALL],
])('a file that becomes %s between two ranges is not mixed with it', async (_, replacement, ifc) => {
  const { host, url } = await hosted(packs.old);
  host.onRequest = (count) => count === 1 && (host.bytes = replacement());
  expect(await expectOpensAs(url, ifc)).toEqual(FROM_THE_IFC);
});

test('a damaged chunk costs only the meshing', async () => {
  const { url } = await hosted(withDamagedEntry(packs.old, 'lintel/chunk-0'));
  expect(await expectOpensAs(url, OLD)).toEqual({ keptPreview: true, wasMeshed: true });
});

test.each([
  ['a damaged manifest', () => withDamagedEntry(packs.old, 'lintel/manifest.json')],
  [
    'an unknown version',
    () =>
      withEntry(
        packs.old,
        /json$/,
        asText((text) => text.replace('"version":1', '"version":9')),
      ),
  ],
  [
    'another mesher',
    () =>
      withEntry(
        packs.old,
        /json$/,
        asText((text) => text.replace(/"mesher":\d+/, '"mesher":0')),
      ),
  ],
])('a pack with %s is meshed from its IFC', async (_, make) => {
  expect(await expectOpensAs((await hosted(await make())).url, OLD)).toEqual(FROM_THE_IFC);
});

test('with a damaged tree, the meshes are still used', async () => {
  const { url } = await hosted(withDamagedEntry(packs.old, 'lintel/tree'));
  expect(await expectOpensAs(url, OLD)).toEqual({ keptPreview: false, wasMeshed: false });
});

test('an IFC that was changed after packing overrules the meshes', async () => {
  const { url } = await hosted(await withEntry(packs.old, /ifc$/, () => NEW));
  expect(await expectOpensAs(url, NEW)).toEqual(FROM_THE_IFC);
});

async function previewed() {
  const { host, url } = await hosted(packs.old, { holdFrom: ifcOffsetOf(packs.old) });
  const show = vi.fn();
  const opening = open(url, new Task(), show);
  await vi.waitFor(() => expect(show).toHaveBeenCalled(), 20_000);
  return { host, opening, model: show.mock.calls[0][0].model };
}

test('before the IFC is there, shapes, labels and GlobalIds are at hand, and the rest waits', async () => {
  const { host, opening, model } = await previewed();
  const [door] = (await openFile(OLD)).ofClass('IfcDoor');
  const name = onceOpen(() => fileOf(model).entity(door.id).text('Name'));
  expect((await drawn(model)).flatMap(({ parts }) => parts).some(({ element }) => element === door.id)).toBe(true);
  expect(previewLabel(model, door.id)).toEqual({ guid: door.text('GlobalId'), type: expect.stringMatching(/door/i) });
  expect(find(model, [door.text('GlobalId')]).ids).toEqual([door.id]);
  host.release();
  expect(await name).toBe(door.text('Name'));
  await opening;
});

test('closing a preview ends its download, and what waited for it', async () => {
  const { opening, model } = await previewed();
  const waiting = onceOpen(() => fileOf(model));
  close(model);
  await Promise.all([
    expect(opening).rejects.toMatchObject({ code: 'cancelled' }),
    expect(waiting).rejects.toMatchObject({ code: 'model-closed' }),
  ]);
});
