import { candidateIds, checkSpecification } from '../../check/ids/check-specification';
import { FACET_SHAPES } from '../../check/ids/document/facet-shapes';
import { IFC_VERSIONS, type Facet, type Specification } from '../../check/ids/document/model';
import { classesNamed } from '../../check/ids/facets/class-names';
import { testOf } from '../../check/ids/facets/test-of';
import { specificationFor } from '../../check/ids/specification-for';
import { modelTexts, schemaTexts, type SuggestionField } from '../../check/ids/suggestions';
import { baseOfType } from '../../check/ids/value-kinds';
import { loadSchema } from '../../schema/load-schema';
import { loadStandardSets } from '../../schema/standard-sets';
import { LintelError } from '../../base/errors';
import { fileOf, filesByModel } from '../models';
import type { Task } from '../../base/progress';

export interface LiveCount {
  /** By model. */
  applicableIds: [model: number, ids: number[]][];
  passed: number;
  failed: number;
  /** How many elements miss each requirement; nothing for one that is unfinished. */
  misses: (number | undefined)[];
}

const MAX_SAMPLED = 3000;

const isFinished = (facet: Facet): boolean =>
  FACET_SHAPES[facet.kind].required.every((parameter) => facet[parameter] !== undefined);

/** Checks the finished facets of a specification that is being written, in all open models. */
export async function count(specification: Specification, task: Task): Promise<LiveCount | undefined> {
  const applicability = specification.applicability.filter(isFinished);
  const requirements = specification.requirements.filter(isFinished);
  if (applicability.length === 0 || filesByModel.size === 0) return undefined;
  const total: LiveCount = { applicableIds: [], passed: 0, failed: 0, misses: [] };
  for (const [model, file] of filesByModel) {
    const finished = { ...specification, applicability, requirements };
    const { result, verdicts } = await checkSpecification(finished, file, { maxFailures: 0, onBatch: task.pause });
    total.applicableIds.push([model, verdicts.passedIds.concat(verdicts.failedIds)]);
    total.passed += result.passed;
    total.failed += result.failed;
    result.requirements.forEach(({ failed }, at) => {
      const position = specification.requirements.indexOf(requirements[at]);
      total.misses[position] = (total.misses[position] ?? 0) + failed;
    });
  }
  return total;
}

async function textsInModels(
  entity: Facet | undefined,
  facet: Facet,
  field: SuggestionField,
  task: Task,
): Promise<string[]> {
  const read = modelTexts(facet, field);
  const counts = new Map<string, number>();
  for (const file of filesByModel.values()) {
    const test = entity && testOf({ kind: 'entity', name: entity.name }, file.schema);
    const ids = test ? candidateIds(file, [test]) : file.idsOfClass('IfcObjectDefinition');
    // Classes are cheap to list in full. Anything else is read from an even sample.
    const stride = facet.kind === 'entity' ? 1 : Math.ceil(ids.length / MAX_SAMPLED);
    for (const each of file.entities(ids.filter((_, at) => at % stride === 0))) {
      for (const text of read(each)) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
      await task.pause();
    }
  }
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
}

/** What the applicable elements have, the commonest first, and then what the standard offers. */
export async function suggest(
  specification: Specification,
  facet: Facet,
  field: SuggestionField,
  task: Task,
): Promise<string[]> {
  const entity =
    facet.kind === 'entity'
      ? undefined
      : specification.applicability.find((each) => each.kind === 'entity' && isFinished(each));
  let texts = await textsInModels(entity, facet, field, task);
  for (const version of IFC_VERSIONS.filter((each) => specification.ifcVersions.includes(each))) {
    const [schema, sets] = await Promise.all([loadSchema(version), loadStandardSets(version)]);
    texts = texts.concat(
      schemaTexts(facet, field, { schema, sets, classes: entity ? classesNamed(entity.name, schema) : [] }),
    );
  }
  return [...new Set(texts)];
}

/** The XSD base type for a restriction on a property of that data type. */
export async function baseOf(dataType: string): Promise<string> {
  return baseOfType(await loadSchema('IFC4X3_ADD2'), dataType);
}

export function specificationLike(model: number, id: number): Specification {
  const entity = fileOf(model).entity(id);
  if (!entity) throw new LintelError('not-found', `The model has no element #${id}.`);
  return specificationFor(entity);
}
