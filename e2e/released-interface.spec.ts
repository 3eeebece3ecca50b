import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FRONT_ENDS } from './released/front-ends.ts';
import { writeInputs } from './released/inputs.ts';

const checkout = join(import.meta.dirname, '..');
const recorded = join(checkout, 'fixtures/released/interface');
const releases = readdirSync(recorded);

for (const [name, observe] of Object.entries(FRONT_ENDS)) {
  test(`no released name is gone: ${name}`, async ({ page }, testInfo) => {
    const folder = testInfo.outputPath('inputs');
    writeInputs(folder, checkout);
    const present = new Set(await observe({ checkout, folder, page }));
    const released = releases.flatMap((commit) =>
      readFileSync(join(recorded, commit, `${name}.txt`), 'utf8')
        .trim()
        .split('\n'),
    );
    expect(released.length).toBeGreaterThan(50);
    expect(released.filter((line) => !present.has(line))).toEqual([]);
  });
}

/** Private members and unique symbols make a type unassignable even to a copy of itself. */
const structural = (types) => types.replace(/^ +private .*\n/gm, '').replaceAll('unique symbol', 'symbol');

for (const commit of releases) {
  test(`a program typed against ${commit} still compiles`, () => {
    const folder = test.info().outputPath('types');
    mkdirSync(folder, { recursive: true });
    const before = readFileSync(join(recorded, commit, 'types.txt'), 'utf8');
    writeFileSync(join(folder, 'before.d.ts'), structural(before));
    writeFileSync(join(folder, 'now.d.ts'), structural(readFileSync(join(checkout, 'dist/library.d.ts'), 'utf8')));
    const [, typeNames] = /^export type \{ (.*) \};$/m.exec(before);
    const program = [
      "import type * as Before from './before.js';",
      "import type * as Now from './now.js';",
      'declare const now: typeof Now;',
      'export const values: typeof Before = now;',
      // An edit is what a program gives; the other types are what it gets.
      ...typeNames.split(', ').map((type) => {
        const [from, to] = type === 'Edit' ? ['Before', 'Now'] : ['Now', 'Before'];
        return `export const as${type} = (value: ${from}.${type}): ${to}.${type} => value;`;
      }),
    ];
    writeFileSync(join(folder, 'program.ts'), program.join('\n'));
    const options = [
      '--ignoreConfig',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2022',
    ];
    const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
    const { stdout, status } = spawnSync(process.execPath, [tsc, ...options, 'program.ts'], { cwd: folder });
    expect([String(stdout), status]).toEqual(['', 0]);
  });
}
