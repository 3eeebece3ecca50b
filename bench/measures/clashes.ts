import { execSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { inLintel, medians, ratio, seconds, type Bench, type Finding } from '../bench';
import { open, settle } from '../lintel-page';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
/** Copies of the office. */
const [SMALL, TEN_TIMES, CAMPUS] = [2, 20, 25];

async function openAndClash(page: Page, path: string): Promise<{ opening: number; clashing: number }> {
  const { meshed } = await open(page, path);
  await page.getByRole('button', { name: 'Coordination' }).click();
  await page.getByRole('tab', { name: 'Clashes' }).click();
  // The dock has made the view smaller, and drawing it again in software takes both cores.
  await settle(page);
  await page.getByRole('button', { name: /^Everything against everything/ }).click();
  await page.getByRole('region', { name: 'Clashes' }).getByRole('status').waitFor();
  const clashing = await page.evaluate(
    () => performance.measure('clashing', 'lintel:clash-start', 'lintel:clashed').duration,
  );
  return { opening: meshed, clashing };
}

/** From the start of the process to its end. Not a number if it crashed. */
function timeOf(program: string, args: string[]): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (stdout && (status === 0 || status === 1)) return performance.now() - start;
  console.error(`${program} failed: ${stderr}`);
  return NaN;
}

function besideIfcOpenShell(bench: Bench): Finding[] {
  const python = process.env.IFCOPENSHELL_PYTHON;
  if (!python)
    return [{ measure: 'clashes, to IfcOpenShell', result: 'set IFCOPENSHELL_PYTHON to a Python that has it' }];
  execSync('npm run build:node', { cwd: ROOT, stdio: 'ignore' });
  return (['office', 'restaurant'] as const).map((model) => {
    const path = bench.pathOf(model);
    const runs = Array.from({ length: bench.runs }, () => ({
      ours: timeOf(process.execPath, ['dist/node/cli.js', 'clash', path, '--json']),
      theirs: timeOf(python, ['bench/peers/ifcopenshell-clash.py', path]),
    }));
    const { ours, theirs } = medians(runs);
    return ratio(`${model}: from file to clashes, to IfcOpenShell`, [ours, theirs], 0.5, seconds);
  });
}

export async function measureClashes(bench: Bench): Promise<Finding[]> {
  const time = async (copies: number): ReturnType<typeof openAndClash> =>
    medians(await inLintel(bench, (page) => openAndClash(page, bench.pathOf(copies))));
  const [campus, small, large] = [await time(CAMPUS), await time(SMALL), await time(TEN_TIMES)];
  return [
    ratio('campus25: clashes of all against all, to opening', [campus.clashing, campus.opening], 1, seconds),
    ratio('clashes of ten times the elements', [large.clashing, small.clashing], 12, seconds),
    ...besideIfcOpenShell(bench),
  ];
}
