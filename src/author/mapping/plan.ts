import { typeOf, uniqueEntities } from '../../model/elements';
import { attachedSets, propertiesOf, readPropertySet, type Property } from '../../model/properties';
import { depthsOf } from '../../model/structure';
import type { StandardSets } from '../../schema/standard-sets';
import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { checkOutputs, effectOf, type Effect } from './outputs';
import type { MappingRule } from './rules';
import { builtInSources, propertySource, ruleFinder, type MappingSource } from './sources';

/** What becomes of one source. */
export interface Outcome {
  source: MappingSource;
  /** The position of the rule that matched, or -1. */
  rule: number;
  effects: Effect[];
  /** Why an output could not be made. The source then stays, so that nothing is lost. */
  fault?: { line: number; message: string };
  dropped: boolean;
}

export interface ElementMapping {
  element: Entity;
  outcomes: Outcome[];
  /** One for each target. Where two outputs have the same, that of the earlier rule stands. */
  effects: Effect[];
  overruled: Effect[];
}

export interface MappingPlan {
  /** Wholes come before their parts. */
  elements: ElementMapping[];
  drops: { set: number; owners: number[]; names: string[] }[];
}

function settle(element: Entity, outcomes: Outcome[]): ElementMapping {
  const effects = new Map<string, Effect>();
  const overruled: Effect[] = [];
  const meaning = (effect: Effect): string =>
    JSON.stringify(effect, (key, value: unknown) => (key === 'line' || key === 'copyOf' ? undefined : value));
  for (const effect of outcomes.toSorted((a, b) => a.rule - b.rule).flatMap((outcome) => outcome.effects)) {
    const standing = effects.get(effect.target);
    if (!standing) effects.set(effect.target, effect);
    else if (meaning(standing) !== meaning(effect)) overruled.push(effect);
  }
  return { element, outcomes, effects: [...effects.values()], overruled };
}

/** Works out what the rules do to every element, and changes nothing. */
export function planMapping(
  file: StepFile,
  rules: MappingRule[],
  keepUnmatched: boolean,
  standards: StandardSets,
): MappingPlan {
  checkOutputs(rules, file.schema);
  const findRule = ruleFinder(rules);
  const decide = (source: MappingSource): Outcome => {
    const outcome: Outcome = { source, rule: findRule(source), effects: [], dropped: false };
    for (const output of rules[outcome.rule]?.to ?? []) {
      try {
        outcome.effects.push(effectOf(output, source, file, standards));
      } catch (error) {
        if (!(error instanceof LintelError)) throw error;
        outcome.fault = { line: output.line, message: error.message };
      }
    }
    const stays =
      outcome.rule < 0 ? keepUnmatched : outcome.fault || outcome.effects.some(({ kind }) => kind === 'keep');
    return { ...outcome, dropped: source.property !== undefined && !stays };
  };
  const decided = new Map<string, Outcome>();
  // The values of a predefined set, such as a door's lining, are attributes and cannot be dropped.
  const decideAll = (properties: Property[]): Outcome[] =>
    properties
      .filter(({ kind }) => kind !== 'attribute')
      .map((property) => {
        const key = `${property.setId}.${property.id}.${property.name}`;
        if (!decided.has(key)) decided.set(key, decide(propertySource(property)));
        return decided.get(key)!;
      });

  const elements = file.ofClass('IfcElement').filter((element) => !element.is('IfcFeatureElement'));
  const depths = depthsOf(elements);
  elements.sort((a, b) => depths.get(a.id)! - depths.get(b.id)!);

  const drops = new Map<number, MappingPlan['drops'][number]>();
  for (const owner of [...elements, ...uniqueEntities(elements.flatMap((element) => typeOf(element) ?? []))]) {
    for (const set of attachedSets(owner)) {
      if (!drops.has(set.id)) {
        const going = decideAll(readPropertySet(set).properties).filter(({ dropped }) => dropped);
        drops.set(set.id, { set: set.id, owners: [], names: going.map(({ source }) => source.name) });
      }
      drops.get(set.id)!.owners.push(owner.id);
    }
  }
  return {
    elements: elements.map((element) =>
      settle(element, [...builtInSources(element).map(decide), ...decideAll(propertiesOf(element))]),
    ),
    drops: [...drops.values()].filter(({ names }) => names.length > 0),
  };
}
