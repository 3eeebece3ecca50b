import type { StandardSets } from '../../schema/standard-sets';
import type { StepFile } from '../../step/step-file';
import { removeFromSet } from '../edit/change-sets';
import { editorOf, type Change } from '../edit/editor';
import { groupBy } from '../edit/relations';
import { setClass } from '../edit/set-class';
import { setProperty } from '../edit/set-property';
import { Transaction } from '../edit/transaction';
import { atLine } from './outputs';
import { Places } from './places';
import { planMapping, type MappingPlan } from './plan';
import { reportOn, type MappingReport } from './report';
import { parseRules } from './rules';

export interface MappingOptions {
  /** Keep the properties that no rule matches. */
  keepUnmatched?: boolean;
  /** Report what would happen, and change nothing. */
  preview?: boolean;
}

function carryOut(tx: Transaction, plan: MappingPlan, standards: StandardSets): void {
  for (const { set, owners, names } of plan.drops) removeFromSet(tx, set, owners, names);

  // Elements with the same effect are changed together, so that the sets and types that they share stay shared.
  const effects = plan.elements.flatMap(({ element, effects: own }) =>
    own.map((effect) => ({ id: element.id, effect })),
  );
  for (const group of groupBy(effects, ({ effect }) => JSON.stringify({ ...effect, line: 0 })).values()) {
    const [{ effect }, elements] = [group[0], group.map(({ id }) => id)];
    if (effect.kind === 'product') atLine(effect.line, () => setClass(tx, { ...effect, elements }));
    if (effect.kind === 'property') atLine(effect.line, () => setProperty(tx, { ...effect.edit, elements }, standards));
  }

  const places = new Places(tx);
  for (const { element, effects: own } of plan.elements) {
    const moves = own.filter((effect) => effect.kind === 'buildingstorey' || effect.kind === 'space');
    const [storey, space] = ['buildingstorey', 'space'].map(
      (wanted) => moves.find(({ kind }) => kind === wanted)?.name,
    );
    if (moves.length > 0) atLine(moves[0].line, () => places.move(element.id, storey, space));
  }
}

/** Applies a file of mapping rules to a model as one undoable step, and reports what each rule matched. */
export async function mapModel(
  file: StepFile,
  ruleFile: Uint8Array | string,
  { keepUnmatched = false, preview = false }: MappingOptions = {},
): Promise<{ report: MappingReport; change?: Change }> {
  const rules = parseRules(ruleFile);
  const editor = await editorOf(file);
  const plan = planMapping(file, rules.rules, keepUnmatched, editor.standards);
  const report = reportOn(plan, rules, keepUnmatched);
  if (preview) return { report };
  const tx = new Transaction(file);
  carryOut(tx, plan, editor.standards);
  const touched = plan.elements.filter(
    ({ effects, outcomes }) => effects.some(({ kind }) => kind !== 'keep') || outcomes.some(({ dropped }) => dropped),
  );
  return {
    report,
    change: editor.commit(
      tx,
      'Apply mapping rules',
      touched.map(({ element }) => element.id),
    ),
  };
}
