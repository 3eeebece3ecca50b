import type { KeptClash } from '../../../check/clash/clash';
import { identityOf, pairKeyOf, withRemarks, type ClashRemarks } from '../../../check/clash/marks';
import { askForPersistentStorage } from '../../core/storage';
import { record } from '../../core/undo';
import { useClashes } from './clash-store';
import { changeKeptTest } from './kept-tests';
import { keeping } from './test-list';

type Remarked = [clash: KeptClash, remarks: ClashRemarks][];

/** After a later run, here or in another tab, a clash may have moved. It is then known by its two elements. */
function applied<Item extends KeptClash>(clashes: Item[], changes: Remarked): Item[] {
  const present = new Set(clashes.map(identityOf));
  const by = (keyOf: typeof identityOf, some: Remarked): Map<string, ClashRemarks> =>
    new Map(some.map(([clash, remarks]) => [keyOf(clash), remarks]));
  const moved = changes.filter(([clash]) => !present.has(identityOf(clash)));
  return withRemarks(withRemarks(clashes, by(identityOf, changes)), by(pairKeyOf, moved), pairKeyOf);
}

/** Marks clashes of the run on show, or gives them a note, as one step for Undo. */
export function remarkOn(label: string, clashes: KeptClash[], remarks: ClashRemarks): Promise<void> {
  const { test } = useClashes.getState().run!;
  function apply(changes: Remarked): Promise<void> {
    const { run } = useClashes.getState();
    if (run?.test.name === test.name) {
      useClashes.setState({
        run: { ...run, result: { ...run.result, clashes: applied(run.result.clashes, changes) } },
      });
    }
    return keeping(
      changeKeptTest(test.name, (kept = test) => ({ ...kept, clashes: applied(kept.clashes ?? [], changes) })),
    );
  }
  const before: Remarked = clashes.map((clash) => [clash, { mark: clash.mark, note: clash.note }]);
  const after: Remarked = clashes.map((clash) => [clash, remarks]);
  askForPersistentStorage();
  record({ label, undo: () => apply(before), redo: () => apply(after) });
  return apply(after);
}
