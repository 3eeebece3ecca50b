// Formatting, lint and unit tests of some folders, for use between commits: npm run test:quick -- FOLDER…
import { spawnSync } from 'node:child_process';

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Name the folders that you changed, as in: npm run test:quick -- src/query');
  process.exit(2);
}

const STEPS = [
  ['prettier', '--check', '--log-level', 'warn'],
  ['eslint'],
  ['vitest', 'run', '--passWithNoTests', '--reporter', 'dot'],
];

for (const [tool, ...flags] of STEPS) {
  const { status } = spawnSync(tool, [...flags, ...folders], { stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}
