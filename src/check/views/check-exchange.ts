import type { Pace } from '../../base/progress';
import type { StepFile } from '../../step/step-file';
import type { Fault, Report } from '../findings';
import { eachInTurn, runPaced } from '../steps';
import { listOf, quoted, shortened } from '../wording';
import { CONCEPTS } from './concepts';
import type { Exchange, Requirement } from './model-view';
import type { Check, CheckList } from '../checks';

/** Warns where an object lacks a concept that the exchange makes mandatory, or uses one that it excludes. */
export async function checkExchange(
  file: StepFile,
  exchange: Exchange,
  report: Report,
  pace?: Pace,
): Promise<CheckList> {
  const checks = new Map(exchange.concepts.map((concept) => [concept, checkBeforeUse(concept)]));
  const ofExport = exchange.requirements.filter(({ direction }) => direction === 'export');
  const byClass = new Map(
    exchange.classes.map((className) => [
      className,
      ofExport.filter((each) => each.class === className && each.level !== 'optional'),
    ]),
  );
  const ids = file.idsWhere((definition) => definition?.lineage.some((name) => byClass.has(name)) ?? false);
  const steps = eachInTurn(ids, (id) => {
    const object = file.entity(id)!;
    // A view lists a subclass to ask something else of it, so only the nearest class counts.
    const nearest = object.definition!.lineage.find((name) => byClass.has(name))!;
    for (const requirement of byClass.get(nearest)!) {
      const isUsed = CONCEPTS.get(requirement.concept)?.isUsedBy(object);
      if (isUsed === undefined) continue;
      const check = checks.get(requirement.concept)!;
      if (isUsed !== (requirement.level === 'mandatory')) {
        check.findings++;
        report({ id, ...faultOf(requirement, exchange) });
      }
      check.status = check.findings > 0 ? 'failed' : 'passed';
    }
  });
  await runPaced(steps, pace);

  const notes = [`The model was checked against the exchange ${quoted(exchange.name)} of ${quoted(exchange.view)}.`];
  if (ofExport.length === 0) notes.push('It asks nothing of an exported file.');
  const unknown = exchange.concepts.filter((concept) => !CONCEPTS.has(concept));
  if (unknown.length > 0) notes.push(`Not checked, for want of a rule: ${listOf(unknown.map(quoted), 'and')}.`);
  return { checks: [...checks.values()], notes };
}

function checkBeforeUse(rule: string): Check {
  const concept = CONCEPTS.get(rule);
  return {
    rule,
    title: concept ? `Whether an object has ${concept.words}` : 'Lintel has no rule for this concept',
    part: 'view',
    status: concept ? 'not-applicable' : 'not-checked',
    findings: 0,
  };
}

function faultOf({ class: className, concept, level }: Requirement, exchange: Exchange): Fault {
  const { words } = CONCEPTS.get(concept)!;
  const name = shortened(exchange.name);
  const found =
    level === 'mandatory'
      ? { code: 'concept-missing', message: `It lacks ${words}, which ${name} asks of an ${className}.` }
      : { code: 'concept-excluded', message: `It has ${words}, which ${name} excludes for an ${className}.` };
  return { severity: 'warning', kind: 'view', rule: concept, ...found };
}
