// Checks that subsets have no error that their source lacks: node scripts/run.mjs scripts/check-subsets.ts FOLDER…
import { deepStrictEqual, ok } from 'node:assert';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { saveModel } from '../src/author/save/save-model';
import { subsetObjects } from '../src/author/save/subset-objects';
import { messageOf } from '../src/base/errors';
import { findFaults } from '../src/check/validate';
import { describeElement } from '../src/model/describe-element';
import { elementIds, guidOf } from '../src/model/elements';
import { quotedForQuery } from '../src/query/parse-query';
import { findElements } from '../src/query/run-query';
import { openFile } from '../src/step/open-file';
import type { StepFile } from '../src/step/step-file';

const SAMPLING = { seed: 1, numRuns: 2 };

/** A subset keeps its records' ids, so an error is the same if it is on the same record. */
async function errorsOf(file: StepFile): Promise<Map<string, string>> {
  const errors = new Map<string, string>();
  await findFaults(file, { rules: true }, ({ severity, id, code, attribute, rule, message }) => {
    if (severity !== 'warning') errors.set(`${id} ${code} ${attribute} ${rule}`, message);
  });
  return errors;
}

/** Each class that is no element, since those have the odd relationships; and some classes, storeys and single elements. */
function queriesFor(file: StepFile): Set<string> {
  const elements = file.entities(elementIds(file));
  const sample = (queries: string[]): string[] =>
    queries.length > 0 ? fc.sample(fc.constantFrom(...new Set(queries)), SAMPLING) : [];
  return new Set([
    ...elements.filter((element) => !element.is('IfcElement')).map(({ className }) => className),
    ...sample(elements.map(({ className }) => className)),
    ...sample(file.ofClass('IfcBuildingStorey').map((storey) => `storey=${quotedForQuery(storey.text('Name') ?? '')}`)),
    ...sample(elements.map((element) => `guid=${quotedForQuery(guidOf(element) ?? '')}`)),
  ]);
}

async function check(file: StepFile, query: string, known: Map<string, string>): Promise<void> {
  const elements = findElements(file, query);
  const only = elements.map(({ id }) => id);
  const subset = await openFile(await saveModel(file, { only }));
  deepStrictEqual([...(await errorsOf(subset))].filter(([key]) => !known.has(key)).slice(0, 3), []);
  deepStrictEqual(subset.entities(only).map(describeElement), elements.map(describeElement));
  const { kept } = subsetObjects(file, only);
  deepStrictEqual(
    subset.idsOfClass('IfcProduct').filter((id) => !kept.has(id)),
    [],
    'Other products came along.',
  );
}

for (const folder of process.argv.slice(2)) {
  const names = (await readdir(folder)).filter((name) => /\.ifc$/i.test(name));
  ok(names.length > 0, `${folder} holds no models.`);
  let subsets = 0;
  for (const name of names) {
    const file = await openFile(await readFile(join(folder, name)));
    const known = await errorsOf(file);
    for (const query of queriesFor(file)) {
      subsets++;
      await check(file, query, known).catch((error: unknown) => {
        console.log(`FAIL  ${name}, ${query}: ${messageOf(error).slice(0, 700)}`);
        process.exitCode = 1;
      });
    }
  }
  console.log(`${folder}: ${subsets} subsets of ${names.length} models`);
}
