import { scalarsOf } from '../../query/value-filter';
import type { Warning } from '../../base/errors';
import { groupBy } from '../edit/relations';
import type { Effect } from './outputs';
import type { Outcome, MappingPlan } from './plan';
import type { Filter, Rules } from './rules';

/** Something that happens, and to how many elements. */
export interface Tally {
  name: string;
  count: number;
}

export interface RuleReport {
  line: number;
  /** The rule's filters, in words. */
  from: string;
  /** How many sources it matched, over all elements. */
  matched: number;
  /** The record numbers of the elements that they belong to. */
  elements: number[];
  changes: Tally[];
  /** The properties that it matched, and that its outputs replace. */
  dropped: Tally[];
}

export interface MappingReport {
  rules: RuleReport[];
  /** The properties that no rule matched. */
  unmatched: Tally[];
  keepUnmatched: boolean;
  warnings: Warning[];
}

function tally(names: string[]): Tally[] {
  const tallies = [...groupBy(names, (name) => name)].map(([name, { length }]) => ({ name, count: length }));
  return tallies.sort((a, b) => b.count - a.count);
}

const filterText = ({ kind, name, value }: Filter): string => `${kind} ${name || '(any)'}${value && ` = ${value}`}`;
const propertyName = ({ source }: Outcome): string => `${source.property!.set}.${source.name}`;

function effectText(effect: Effect, isFixed: boolean): string {
  if (effect.kind === 'keep') return `keep ${effect.target}`;
  if (effect.kind === 'product') return `class ${[effect.class, effect.predefinedType ?? []].flat().join('.')}`;
  if (effect.kind !== 'property') return `${effect.target} ${effect.name}`;
  return `property ${effect.target}${isFixed ? ` = ${scalarsOf(effect.edit.value)}` : ''}`;
}

function warningsOf({ elements }: MappingPlan): Warning[] {
  const troubles = elements.flatMap(({ element: { id }, outcomes, overruled }) => [
    ...outcomes.flatMap(({ fault }) =>
      fault ? [{ id, line: fault.line, cause: 'cannot be made', detail: fault.message }] : [],
    ),
    ...overruled.map(({ line, target }) => ({
      id,
      line,
      cause: 'is overruled',
      detail: `an earlier one sets ${target}`,
    })),
  ]);
  return [...groupBy(troubles, ({ line, cause }) => `${line} ${cause}`).values()].map((group) => {
    const { id, line, cause, detail } = group[0];
    const others = new Set(group.map((trouble) => trouble.id)).size - 1;
    const where = `#${id}${others > 0 ? ` and ${others} more` : ''}`;
    return {
      code: 'mapping',
      id,
      line,
      message: `Line ${line}: the output ${cause} for ${where}: ${detail.replace(/\.$/, '')}.`,
    };
  });
}

export function reportOn(plan: MappingPlan, { rules, warnings }: Rules, keepUnmatched: boolean): MappingReport {
  const standing = new Map(plan.elements.map((elementPlan) => [elementPlan, new Set(elementPlan.effects)]));
  const all = plan.elements.flatMap((elementPlan) => elementPlan.outcomes.map((outcome) => ({ elementPlan, outcome })));
  const byRule = groupBy(all, ({ outcome }) => outcome.rule);
  return {
    rules: rules.map(({ line, from, to }, position) => {
      const matches = byRule.get(position) ?? [];
      const made = matches.flatMap(({ elementPlan, outcome }) =>
        outcome.effects.filter((effect) => standing.get(elementPlan)!.has(effect)),
      );
      const isFixed = (effect: Effect): boolean =>
        to.every((output) => output.line !== effect.line || output.value !== undefined);
      return {
        line,
        from: from.map(filterText).join(', or '),
        matched: matches.length,
        elements: [...new Set(matches.map(({ elementPlan }) => elementPlan.element.id))],
        changes: tally(made.map((effect) => effectText(effect, isFixed(effect)))),
        dropped: tally(matches.flatMap(({ outcome }) => (outcome.dropped ? propertyName(outcome) : []))),
      };
    }),
    unmatched: tally(
      (byRule.get(-1) ?? []).flatMap(({ outcome }) => (outcome.source.property ? propertyName(outcome) : [])),
    ),
    keepUnmatched,
    warnings: [...warnings, ...warningsOf(plan)],
  };
}
