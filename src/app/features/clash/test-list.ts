import type { ClashTest } from '../../../check/clash/clash';
import { hasRemarks, mergeTests } from '../../../check/clash/marks';
import { READY_TESTS } from '../../../check/clash/ready-tests';
import { counted } from '../../../model/class-words';
import { download } from '../../core/download';
import { openCoordination } from '../../core/layout';
import { notify } from '../../core/notices';
import { askForPersistentStorage } from '../../core/storage';
import { record } from '../../core/undo';
import { closeRun, useClashes } from './clash-store';
import { changeKeptTest, readKeptTest, readKeptTests, removeKeptTest } from './kept-tests';

export const rulesOf = (test: ClashTest): ClashTest => ({ ...test, clashes: undefined });

export const isReady = ({ name }: ClashTest): boolean => READY_TESTS.some((ready) => ready.name === name);

/** Without storage the tests still run, and the user is told once that they will not last. */
export async function keeping(write: Promise<void>): Promise<void> {
  await write.catch(() =>
    notify({
      kind: 'warning',
      title: 'The clash tests could not be kept on this device',
      message: 'The browser has no room for them, or allows no storage. Save a report before you leave.',
    }),
  );
}

export async function loadTests(): Promise<void> {
  const kept = await readKeptTests().catch(() => []);
  const byName = new Map([...READY_TESTS, ...kept].map((test) => [test.name, rulesOf(test)]));
  useClashes.setState({ tests: [...byName.values()] });
}

/** With other rules, what the last run found says nothing. What people said of it still does. */
export async function saveTest(test: ClashTest, formerName = test.name): Promise<void> {
  askForPersistentStorage();
  const remarked = (await readKeptTest(formerName).catch(() => undefined))?.clashes?.filter(hasRemarks);
  const saved = { ...test, clashes: remarked?.length ? remarked : undefined };
  const written = changeKeptTest(test.name, () => saved);
  await keeping(formerName === test.name ? written : written.then(() => removeKeptTest(formerName)));
  await loadTests();
}

export async function deleteTest(name: string): Promise<void> {
  const kept = await readKeptTest(name);
  const remove = async (): Promise<void> => {
    if (useClashes.getState().run?.test.name === name) closeRun();
    await removeKeptTest(name).then(loadTests);
  };
  if (kept)
    record({ label: `Delete ${name}`, redo: remove, undo: () => changeKeptTest(name, () => kept).then(loadTests) });
  await remove();
}

/** Those that were made or run here, with their marks. */
export async function saveTestsFile(): Promise<void> {
  const { writeClashTests } = await import('../../../check/clash/tests-file');
  const tests = await readKeptTests();
  if (tests.length > 0) download('clash-tests.json', writeClashTests(tests), 'application/json');
  else notify({ kind: 'info', message: 'There is nothing to save yet. Run a test, or make one.' });
}

export async function openTestsFile(file: File): Promise<void> {
  const { checkClashTestsSize, readClashTests } = await import('../../../check/clash/tests-file');
  checkClashTestsSize(file.size);
  const tests = readClashTests(new Uint8Array(await file.arrayBuffer()));
  for (const test of tests) await keeping(changeKeptTest(test.name, (own) => mergeTests(own, test)));
  closeRun();
  await loadTests();
  openCoordination('clashes');
  notify({ kind: 'info', message: `Opened ${counted(tests.length, 'clash test')}.` });
}
