import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { defineStore } from '../define-store';
import { useNotices } from '../notices';
import { registerFeatures } from '../registry';
import { record, redo, undo, useHistory } from '../undo';
import { fieldsOf } from './parts';
import { borrowView, changeView, resetView, watchView, withoutUndo } from './steps';

const FIRST = { hidden: 0, cut: 0, camera: 0, isDragging: false };
const useTools = defineStore(FIRST);
let edits = 0;

registerFeatures([
  {
    viewParts: [
      { ...fieldsOf(useTools, { hidden: 0 }), describe: () => 'Hide' },
      { ...fieldsOf(useTools, { cut: 0 }), isChanging: () => useTools.getState().isDragging },
      { ...fieldsOf(useTools, { camera: 0 }), withCamera: true },
    ],
  },
]);
watchView();

const settle = () => Promise.resolve();
const present = () => ({ ...useTools.getState(), edits });
const labels = () => useHistory.getState().done.map(({ label }) => label);

async function startOver() {
  withoutUndo(() => useTools.setState(FIRST));
  edits = 0;
  await settle();
  useHistory.setState({ done: [], undone: [] });
}
beforeEach(startOver);

const TOOLS = {
  hide: (hidden) => useTools.setState({ hidden }),
  plan: (cut) => changeView('Plan', () => useTools.setState({ cut, camera: cut }), { withCamera: true }),
  async drag(cut) {
    for (const halfway of [100, 200]) {
      useTools.setState({ cut: halfway, isDragging: true });
      await settle();
    }
    useTools.setState({ cut, isDragging: false });
  },
  edit() {
    edits++;
    record({ label: 'Edit', undo: () => edits--, redo: () => edits++ });
  },
  picture: (hidden) => borrowView(async () => useTools.setState({ hidden, camera: hidden })),
  reset: resetView,
  undo,
  redo,
};

test('after any sequence of tools, undoing all gives the first state, and redoing all the last', async () => {
  const sequences = fc.array(fc.tuple(fc.constantFrom(...Object.keys(TOOLS)), fc.nat(3)), { maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(sequences, async (sequence) => {
      await startOver();
      for (const [name, value] of sequence) {
        await TOOLS[name](value);
        await settle();
      }
      const last = present();
      const count = labels().length;
      for (let step = 0; step < count; step++) await undo();
      expect(present()).toEqual({ ...FIRST, edits: 0 });
      for (let step = 0; step < count; step++) await redo();
      expect(present()).toEqual(last);
      resetView();
      expect(present()).toEqual({ ...FIRST, edits: last.edits });
    }),
    { seed: 15, numRuns: 300 },
  );
});

test('a drag is one step, and Undo names what it took back', async () => {
  await TOOLS.drag(1);
  await settle();
  TOOLS.hide(1);
  await settle();
  expect(labels()).toEqual(['Change the view', 'Hide']);
  await undo();
  expect(useNotices.getState().notices.at(-1).message).toBe('Undone: Hide');
});

test('what a failed change did can be undone', async () => {
  const failing = async () => {
    useTools.setState({ hidden: 1 });
    throw new Error('Halfway');
  };
  await expect(changeView('Restore', failing)).rejects.toThrow('Halfway');
  expect(labels()).toEqual(['Restore']);
  await undo();
  expect(useTools.getState()).toEqual(FIRST);
});
