// Records the public interface of a release, for released-interface.spec.ts to hold later ones to.
// Usage: npx tsx e2e/released/record.ts BUILT-CHECKOUT COMMIT
import { chromium } from '@playwright/test';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { launchOptions } from '../support/browser.ts';
import { FRONT_ENDS } from './front-ends.ts';
import { writeInputs } from './inputs.ts';

const checkout = resolve(process.argv[2]);
const output = join(import.meta.dirname, '../../fixtures/released/interface', process.argv[3]);
const folder = mkdtempSync(join(tmpdir(), 'lintel-interface-'));
const browser = await chromium.launch(launchOptions);
try {
  mkdirSync(output, { recursive: true });
  writeInputs(folder, checkout);
  for (const [name, observe] of Object.entries(FRONT_ENDS)) {
    const lines = await observe({ checkout, folder, page: await browser.newPage() });
    writeFileSync(join(output, `${name}.txt`), `${[...new Set(lines)].sort().join('\n')}\n`);
  }
  copyFileSync(join(checkout, 'dist/library.d.ts'), join(output, 'types.txt'));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
