import type { Warning } from '../../base/errors';
import { loadStandardSets, type StandardSets } from '../../schema/standard-sets';
import type { RecordChanges, StepFile } from '../../step/step-file';
import { applyEdit, resolve } from './apply-edit';
import { parseEdit, type Edit } from './edit';
import { applyIfValid } from './keep-valid';
import { stillInherited } from './still-inherited';
import { Transaction } from './transaction';

/** One undoable step. */
export interface Change {
  description: string;
  /** The record numbers of the elements that it was made for. */
  elements: number[];
  /** How many records it changed, added or removed. */
  records: number;
  /** Where the result may not be what was meant. Given only when the edit is made, and only if there are any. */
  warnings?: Warning[];
}

export interface EditStep extends Pick<Change, 'description' | 'elements'> {
  changes: RecordChanges;
}

const changeOf = ({ description, elements, changes }: EditStep): Change => ({
  description,
  elements,
  records: changes.size,
});

/** A file's edits and their history. An edit that is refused changes nothing. */
export class Editor {
  private readonly done: { step: EditStep; undo: RecordChanges }[] = [];
  private undone: EditStep[] = [];
  private saved?: EditStep;

  constructor(
    readonly file: StepFile,
    readonly standards: StandardSets,
  ) {}

  /** The steps that are in force, oldest first. */
  get steps(): EditStep[] {
    return this.done.map(({ step }) => step);
  }

  get changes(): Change[] {
    return this.steps.map(changeOf);
  }

  /** Whether the model differs from what was opened or last saved. */
  get unsaved(): boolean {
    return this.done.at(-1)?.step !== this.saved;
  }

  markSaved(): void {
    this.saved = this.done.at(-1)?.step;
  }

  /** Applies edits as one step. Gives `undefined` if the model already was as they ask. */
  apply(edits: Edit | readonly Edit[]): Change | undefined {
    const tx = new Transaction(this.file);
    const touched = new Set<number>();
    const warnings: Warning[] = [];
    const descriptions = [edits].flat().map((given) => {
      const edit = parseEdit(given);
      const elements = [...new Set(edit.elements.map((element) => resolve(tx, element)))];
      for (const element of elements) touched.add(element);
      let description = applyEdit(tx, edit, elements, this.standards);
      if ('shared' in edit && edit.shared === 'all') description += ', for all that share it';
      const warning = stillInherited(tx, edit, elements);
      if (warning) warnings.push(warning);
      return warning ? `${description}, which leaves the type's` : description;
    });
    const distinct = [...new Set(descriptions)];
    const description = distinct.length > 3 ? `${descriptions.length} edits` : distinct.join('; ');
    const change = this.commit(tx, description, [...touched]);
    return change && warnings.length > 0 ? { ...change, warnings } : change;
  }

  commit(tx: Transaction, description: string, elements: number[]): Change | undefined {
    const changes = tx.changes();
    if (changes.size === 0) return undefined;
    const step = { description, elements, changes };
    this.done.push({ step, undo: applyIfValid(tx, changes, elements) });
    this.undone = [];
    return changeOf(step);
  }

  /** Puts in force a step that was made on the file as it is now. */
  replay(step: EditStep): Change {
    this.done.push({ step, undo: this.file.apply(step.changes) });
    return changeOf(step);
  }

  undo(): Change | undefined {
    const last = this.done.pop();
    if (!last) return undefined;
    this.file.apply(last.undo);
    this.undone.push(last.step);
    return changeOf(last.step);
  }

  redo(): Change | undefined {
    const step = this.undone.pop();
    return step && this.replay(step);
  }
}

const editors = new WeakMap<StepFile, Promise<Editor>>();

/** The one editor of a file. */
export function editorOf(file: StepFile): Promise<Editor> {
  if (!editors.has(file))
    editors.set(
      file,
      loadStandardSets(file.schema.name).then((standards) => new Editor(file, standards)),
    );
  return editors.get(file)!;
}
