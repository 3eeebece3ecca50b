import { z } from 'zod';
import { hasUnsavedEdits } from '../../../api/edit';
import { info, spatialStructure } from '../../../api/info';
import { inspectEntity } from '../../../api/inspect';
import { measureExtent, measureShapes } from '../../../api/measure';
import type { Property } from '../../../model/properties';
import { describeProperty } from '../../../model/describe-element';
import { LintelError } from '../../../base/errors';
import { firstFew, pageOf, PAGE, PAGING } from '../paging';
import type { SessionModel } from '../session';
import { MODEL, RECORD, RECORDS, tool } from '../tool';

const MAX_LINKS = 25;
const DISCARD = z.boolean().optional().describe('Allow losing unsaved edits');

async function protectEdits(model: SessionModel | undefined, discard = false): Promise<void> {
  if (discard || !model || !(await hasUnsavedEdits(model))) return;
  throw new LintelError(
    'unsaved-edits',
    `${model.name} has unsaved edits. Call save_model, or pass discard_edits: true.`,
  );
}

function detailsOf(property: Property): object {
  const { kind, dataType, description, reference, definingUnit, overrides } = property;
  return {
    ...describeProperty(property),
    kind,
    dataType,
    description,
    reference,
    definingUnit: definingUnit?.symbol,
    overrides: overrides && describeProperty(overrides),
  };
}

export const modelTools = {
  open_model: tool({
    description:
      'Open an IFC, ifcZIP or ifcXML model. Later tools work on the model opened last, unless given another.',
    input: {
      path: z.string().describe('Absolute, or from the root folder'),
      encoding: z.string().optional().describe('Such as windows-1251; detected if left out'),
      discard_edits: DISCARD,
    },
    output: { model: z.string(), schema: z.string(), elements: z.int(), warnings: RECORDS },
    effect: 'changes',
    async run({ path, encoding, discard_edits }, call) {
      const { session } = call;
      await protectEdits(await session.opened(path), discard_edits);
      const model = await session.read(path, encoding, call);
      session.models.delete(model.name);
      session.models.set(model.name, model);
      const { schema, application, project, counts, warnings } = info(model);
      const elements = Object.values(counts).reduce((sum, count) => sum + count, 0);
      return { model: model.name, schema, application, project, elements, ...firstFew('warnings', warnings) };
    },
  }),

  close_model: tool({
    description: 'Close a model and free its memory.',
    input: { model: MODEL, discard_edits: DISCARD },
    output: { open_models: z.array(z.string()) },
    effect: 'changes',
    async run({ model: name, discard_edits }, { session }) {
      const model = await session.model(name);
      await protectEdits(model, discard_edits);
      session.models.delete(model.name);
      return { open_models: [...session.models.keys()] };
    },
  }),

  get_scene_info: tool({
    description:
      "A model's schema, units, georeference, element counts by class, bounds (metres, Z up) and spatial structure. Paging is over the structure.",
    input: { model: MODEL, ...PAGING },
    output: {
      schema: z.string(),
      units: RECORD,
      counts: RECORD,
      bounds: RECORD.nullable(),
      structure: RECORDS,
      ...PAGE,
    },
    effect: 'reads',
    async run({ model: name, ...paging }, call) {
      const model = await call.session.model(name);
      const { warnings, ...facts } = info(model);
      const extent = await measureExtent(model, call);
      const { items, uncontained } = spatialStructure(model);
      return {
        model: model.name,
        ...facts,
        bounds: extent.bounds,
        uncontained,
        ...pageOf('structure', items, paging),
        ...firstFew('warnings', [...warnings, ...extent.warnings]),
      };
    },
  }),

  get_object_info: tool({
    description:
      'All that the file says about one element, type or other entity: attributes, properties and quantities with units, ' +
      'classifications, materials and profiles with their properties, loads, layers, documents, relations from both ends ' +
      'and measured geometry, whose volume means nothing unless closed is true. Paging is over the properties.',
    input: {
      object: z.union([z.string(), z.int()]).describe('A GlobalId, a name or a record number'),
      model: MODEL,
      ...PAGING,
      limit: PAGING.limit.default(300),
    },
    output: { id: z.int(), class: z.string(), attributes: RECORDS, properties: RECORDS, relations: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ object, model: name, ...paging }, call) {
      const model = await call.session.model(name);
      const { propertySets, ...rest } = inspectEntity(model, object, MAX_LINKS);
      const isProduct = model.file.entity(rest.id)?.is('IfcProduct');
      const shapes = isProduct ? await measureShapes(model, [rest.id], call) : undefined;
      return {
        ...rest,
        ...pageOf(
          'properties',
          propertySets.flatMap(({ properties }) => properties),
          paging,
          detailsOf,
        ),
        geometry: shapes?.summaries.get(rest.id) ?? null,
        warnings: [...rest.warnings, ...(shapes?.warnings ?? [])],
      };
    },
  }),
};
