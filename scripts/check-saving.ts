// Checks saving and editing on every model in a folder: node scripts/run.mjs scripts/check-saving.ts FOLDER [NAME]
import { deepStrictEqual, ok } from 'node:assert';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { editorOf } from '../src/author/edit/editor';
import { saveModel } from '../src/author/save/save-model';
import { validate } from '../src/check/validate';
import { readInput } from '../src/node/files';
import { describeElement } from '../src/model/describe-element';
import { messageOf } from '../src/base/errors';
import { openFile } from '../src/step/open-file';
import type { StepFile } from '../src/step/step-file';
import { applyAllowed, randomEdits } from '../src/testing/random-edits';

const same = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
const described = (file: StepFile, ids: readonly number[]): unknown =>
  file.entities(ids).map((element) => describeElement(element));

/** A record that is copied or given another class keeps its faults, so only new sorts of fault count. */
async function errorSorts(file: StepFile): Promise<Set<string>> {
  const errors = (await validate(file, { rules: true })).findings.filter(({ severity }) => severity === 'error');
  return new Set(errors.map(({ code, attribute, rule }) => `${code} ${attribute} ${rule}`));
}

async function check(bytes: Uint8Array): Promise<string> {
  const file = await openFile(bytes);
  ok(same(await saveModel(file), bytes), 'The unedited model did not save with the same bytes.');
  const elements = file.idsOfClass('IfcElement');
  if (elements.length === 0) return 'saved';
  const known = await errorSorts(file);
  const expectNoNewErrors = async (saved: StepFile): Promise<void> =>
    deepStrictEqual(
      [...(await errorSorts(saved))].filter((sort) => !known.has(sort)),
      [],
    );

  const only = elements.filter((_, at) => at % 7 === 0);
  const subset = await openFile(await saveModel(file, { only }));
  deepStrictEqual(described(subset, only), described(file, only));
  await expectNoNewErrors(subset);

  await applyAllowed(file, fc.sample(randomEdits(file), { seed: 1, numRuns: 3 }).flat());
  const edited = await openFile(await saveModel(file));
  deepStrictEqual(described(edited, elements), described(file, elements));
  await expectNoNewErrors(edited);

  const editor = await editorOf(file);
  const steps = editor.changes.length;
  while (editor.undo());
  ok(same(await saveModel(file), bytes), 'Undo did not restore the original bytes.');
  return `saved, cut down, and edited ${steps} times`;
}

const [folder, part = ''] = process.argv.slice(2);
const names = (await readdir(folder)).filter((name) => /\.ifc$/i.test(name) && name.includes(part));
ok(names.length > 0, `${folder} holds no models.`);
for (const name of names) {
  try {
    console.log(`ok    ${name}: ${await check(await readInput(join(folder, name)))}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${messageOf(error).slice(0, 1000)}`);
    process.exitCode = 1;
  }
}
