import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { writeInputs } from './released/inputs.ts';

const checkout = join(import.meta.dirname, '..');

for (const [line, exitCode] of [
  ['validate faulty.ifc --rules', 1],
  ['validate faulty.ifc --json', 1],
  ['ids check walls.ids house.ifc', 1],
  ['elements house.ifc --json', 0],
]) {
  test(`${line} exits with ${exitCode} though its reader has gone`, async () => {
    const cwd = test.info().outputPath('inputs');
    writeInputs(cwd, checkout);
    const command = spawn(process.execPath, [join(checkout, 'dist/node/cli.js'), ...line.split(' ')], { cwd });
    command.stdout.destroy();
    const complaints = command.stderr.toArray();
    expect(await once(command, 'exit')).toEqual([exitCode, null]);
    expect(String(await complaints)).not.toMatch(/EPIPE|lintel:/);
  });
}
