// Compares every model in a folder with a renumbered, shuffled copy of itself, and with one whose GlobalIds are new too:
// node scripts/run.mjs scripts/check-comparing.ts FOLDER [NAME]
import { ok } from 'node:assert';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { compareModels } from '../src/api/compare';
import { meshedOnDemand } from '../src/api/model';
import { messageOf } from '../src/base/errors';
import { hasChanges } from '../src/compare/comparison';
import { summaryText } from '../src/compare/wording';
import { readInput } from '../src/node/files';
import { openFile } from '../src/step/open-file';
import { renumberedCopy } from '../src/testing/renumber';

async function check(bytes: Uint8Array): Promise<string> {
  const file = await openFile(bytes);
  const outcomes: string[] = [];
  for (const newGuids of [false, true]) {
    const copy = await openFile(renumberedCopy(file, { newGuids }));
    const comparison = await compareModels(meshedOnDemand(file), meshedOnDemand(copy));
    const { added, removed, changed, unchanged, rematched } = comparison;
    const first = JSON.stringify(changed[0] ?? added[0] ?? removed[0]);
    ok(
      !hasChanges(comparison),
      `${newGuids ? 'With new GlobalIds' : 'Renumbered'}: ${summaryText(comparison)} ${first}`,
    );
    ok(unchanged > 0, 'No element was compared.');
    outcomes.push(newGuids ? `${rematched.length} matched without GlobalIds` : `${unchanged} unchanged`);
  }
  return outcomes.join(', ');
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
