import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { connectMcp } from '../../testing/mcp-client';
import { temporaryFolder } from '../../testing/temporary-folder';
import { eastWing, westWing } from '../../testing/two-wings';

const FILES = { 'east.ifc': await eastWing(), 'west.ifc': await westWing() };

async function withEastWing() {
  const at = await temporaryFolder(FILES);
  const call = await connectMcp(at());
  await call('open_model', { path: 'east.ifc' });
  const [{ guid }] = (await call('query_elements', { where: 'Front' })).elements;
  const rename = (value) =>
    call('edit_model', { edits: [{ op: 'set-attribute', elements: [guid], attribute: 'Name', value }] });
  const currentName = async () => (await call('get_object_info', { object: guid })).name;
  return { at, call, rename, currentName };
}

async function withSpecifications(...names) {
  const call = await connectMcp((await temporaryFolder())());
  await call('create_ids', { title: 'Fire' });
  for (const name of names) await call('add_specification', { name });
  const require = (spec_id, property_name) =>
    call('add_property_facet', { spec_id, location: 'requirements', property_set: 'Own', property_name });
  const outline = async () =>
    (await call('get_ids_info', { facets: true })).specifications.map(({ name, requirements }) => [
      name,
      JSON.stringify(requirements).match(/P\d/g) ?? [],
    ]);
  return { call, require, outline };
}

test('close_model protects unsaved edits, and leaves the other models open', async () => {
  const { call, rename } = await withEastWing();
  await rename('Back');
  await call('open_model', { path: 'west.ifc' });
  await expect(call('close_model', { model: 'east.ifc' })).rejects.toMatchObject({ code: 'unsaved-edits' });
  expect(await call('close_model')).toEqual({ open_models: ['east.ifc'] });
  expect((await call('query_elements', { where: 'Back' })).total).toBe(1);
  expect(await call('close_model', { discard_edits: true })).toEqual({ open_models: [] });
  await expect(call('get_scene_info')).rejects.toMatchObject({ code: 'model-closed' });
});

test('undo_edit takes back one step at a time, and redoes it', async () => {
  const { call, rename, currentName } = await withEastWing();
  await rename('Back');
  await rename('Side');
  expect(await call('undo_edit')).toMatchObject({ changed: true, elements: 1 });
  expect(await currentName()).toBe('Back');
  await call('undo_edit');
  expect(await call('undo_edit')).toMatchObject({ changed: false });
  expect(await currentName()).toBe('Front');
  await call('undo_edit', { redo: true });
  expect(await currentName()).toBe('Back');
});

test('remove_from_ids removes a facet or a specification, and refuses what is not there', async () => {
  const { call, require, outline } = await withSpecifications('Walls', 'Doors');
  for (const property of ['P1', 'P2']) await require('Walls', property);
  await call('remove_from_ids', { spec_id: 'Walls', location: 'requirements', facet: 0 });
  for (const wrong of [{ location: 'requirements', facet: 1 }, { facet: 0 }, { location: 'requirements' }]) {
    await expect(call('remove_from_ids', { spec_id: 'Walls', ...wrong })).rejects.toMatchObject({ code: 'usage' });
  }
  await call('remove_from_ids', { spec_id: 'Doors' });
  expect(await outline()).toEqual([['Walls', ['P2']]]);
});

test('changes that are sent together all stay, in their order', async () => {
  const { require, outline } = await withSpecifications('Walls');
  const properties = ['P1', 'P2', 'P3', 'P4'];
  const sent = properties.map((property) => require('Walls', property));
  expect(await outline()).toEqual([['Walls', properties]]);
  await Promise.all(sent);
});

test('a save that is sent with an edit holds it', async () => {
  const { at, call, rename } = await withEastWing();
  await Promise.all([rename('Back'), call('save_model', { output_path: 'saved.ifc' }), rename('Side')]);
  expect((await readFile(at('saved.ifc'), 'utf8')).match(/'(Front|Back|Side)'/g)).toEqual(["'Back'"]);
});

test('a cancelled save writes nothing, and the edits still count as unsaved', async () => {
  const { at, call, rename } = await withEastWing();
  await rename('Back');
  const controller = new AbortController();
  const saving = call('save_model', { output_path: 'saved.ifc' }, controller.signal);
  controller.abort();
  await expect(saving).rejects.toThrow();
  await expect(call('close_model')).rejects.toMatchObject({ code: 'unsaved-edits' });
  expect(await readdir(at())).toEqual(Object.keys(FILES));
});

test('of two saves to one new path, the second is refused', async () => {
  const { call } = await withEastWing();
  const saves = ['', 'Gable'].map((where) => call('save_model', { output_path: 'saved.ifc', where }));
  expect((await Promise.allSettled(saves)).map(({ reason }) => reason?.code)).toEqual([undefined, 'would-overwrite']);
});

test('a query that matches nothing never replaces a model', async () => {
  const { at, call } = await withEastWing();
  const saving = call('save_model', { output_path: 'east.ifc', where: 'FireRatin=EI30', overwrite: true });
  await expect(saving).rejects.toThrow(/No element matches.*FireRatin/);
  expect(new Uint8Array(await readFile(at('east.ifc')))).toEqual(FILES['east.ifc']);
});
