import { linkTo } from '../../model/elements';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { FACET_KINDS, type Specification } from './document/model';
import type { FacetTest } from './facets/facet-test';
import { satisfies, testOf } from './facets/test-of';
import type { Failure, Reason, SpecificationResult, Verdicts } from './results';
import { describeFacet, describeRequirement } from './wording';

export interface SpecificationOptions {
  /** How many failures to describe. All are counted. */
  maxFailures: number;
  /** No further failure is described once they have so many reasons between them. */
  maxReasons?: number;
  /** Awaited between batches of elements, with the share that is done. It may throw to cancel. */
  onBatch?: (share: number) => Promise<void>;
}

const BATCH = 64;

/** The file's own definitions include the classes that it borrows from another schema. An edit may add any other. */
const classesOf = perFile((file) => {
  const definitions = [...file.schema.entities, ...file.definitions.filter((definition) => definition !== undefined)];
  return [...new Map(definitions.map((definition) => [definition.name, definition])).values()];
});

/** One pass over the index serves every specification, however many there are. */
const objectIdsByClass = perFile((file) => {
  const ids = new Map<string, number[]>();
  for (const id of file.idsOfClass('IfcObjectDefinition')) {
    const { className } = file.entity(id)!;
    if (!ids.has(className)) ids.set(className, []);
    ids.get(className)!.push(id);
  }
  return ids;
});

/** The entities whose class could satisfy all the tests. */
export function candidateIds(file: StepFile, tests: FacetTest[]): number[] {
  const concerned = classesOf(file).filter((definition) => tests.every((test) => test.concerns(definition)));
  if (concerned.every((definition) => definition.is('IfcObjectDefinition'))) {
    return concerned.flatMap(({ name }) => objectIdsByClass(file).get(name) ?? []);
  }
  const names = new Set(concerned.map(({ name }) => name));
  return file.idsWhere((definition) => definition !== undefined && names.has(definition.name));
}

function failureOf(entity: Entity, reasons: Reason[]): Failure {
  const { id, guid, name } = linkTo(entity);
  return { id, guid: guid ?? null, class: entity.className, name, reasons };
}

export async function checkSpecification(
  specification: Specification,
  file: StepFile,
  { maxFailures, maxReasons = Infinity, onBatch }: SpecificationOptions,
): Promise<{ result: SpecificationResult; verdicts: Verdicts }> {
  const { name, identifier, description, instructions, cardinality } = specification;
  const applicability = specification.applicability.toSorted(
    (a, b) => FACET_KINDS.indexOf(a.kind) - FACET_KINDS.indexOf(b.kind),
  );
  const filters = applicability.map((facet) => testOf(facet, file.schema));
  const appliesTo = applicability.map(describeFacet).join('; ');
  const requirements = (cardinality === 'prohibited' ? [] : specification.requirements).map((facet) => ({
    facet,
    test: testOf(facet, file.schema),
    tally: { required: describeRequirement(facet), instructions: facet.instructions, failed: 0 },
  }));
  const verdicts: Verdicts = { passedIds: [], failedIds: [] };
  const failures: Failure[] = [];
  let reasonCount = 0;

  /** The reasons are worded only for the failures that are listed. */
  function misses(entity: Entity): (() => Reason)[] {
    if (cardinality === 'prohibited')
      return [() => ({ required: `no element with ${appliesTo}`, found: 'this element' })];
    return requirements.flatMap(({ facet, test, tally }) => {
      const finding = test.find(entity);
      if (satisfies(finding, facet.cardinality)) return [];
      tally.failed++;
      return () => ({ required: tally.required, found: finding.describe() });
    });
  }

  const candidates = candidateIds(file, filters);
  for (let start = 0; start < candidates.length; start += BATCH) {
    await onBatch?.(start / candidates.length);
    for (const entity of file.entities(candidates.slice(start, start + BATCH))) {
      if (!filters.every((filter) => filter.find(entity).matches)) continue;
      const missed = misses(entity);
      (missed.length === 0 ? verdicts.passedIds : verdicts.failedIds).push(entity.id);
      if (missed.length === 0 || failures.length >= maxFailures || reasonCount >= maxReasons) continue;
      const reasons = missed.map((word) => word());
      failures.push(failureOf(entity, reasons));
      reasonCount += reasons.length;
    }
  }

  const [passed, failed] = [verdicts.passedIds.length, verdicts.failedIds.length];
  const isMissing = cardinality === 'required' && passed + failed === 0;
  const result: SpecificationResult = {
    name,
    identifier,
    description,
    instructions,
    cardinality,
    appliesTo,
    status: failed > 0 || isMissing ? 'fail' : 'pass',
    message: isMissing ? 'The model must hold at least one such element, and holds none.' : undefined,
    applicable: passed + failed,
    passed,
    failed,
    requirements: requirements.map(({ tally }) => tally),
    failures,
  };
  return { result, verdicts };
}
