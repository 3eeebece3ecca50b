import { z } from 'zod';
import { editorOf } from '../../../author/edit/editor';
import type { GeometrySummary } from '../../../geometry/mesh-batch';
import { emptyBounds, extendBounds } from '../../../geometry/polyhedra/bounds';
import { linkTo } from '../../../model/elements';
import { fileInfo } from '../../../model/file-info';
import { findEntity } from '../../../model/find-entity';
import { inspect } from '../../../model/inspect';
import type { Property } from '../../../model/properties';
import { describeProperty } from '../../../model/describe-element';
import { spatialTree, withDescendants } from '../../../model/spatial-tree';
import { isSpatial } from '../../../model/structure';
import { LintelError } from '../../../base/errors';
import type { StepFile } from '../../../step/step-file';
import { measure } from '../measure';
import { firstFew, page, PAGE, PAGING } from '../paging';
import type { SessionModel } from '../session';
import { MODEL, RECORD, RECORDS, tool } from '../tool';

const MAX_LINKS = 25;
const DISCARD = z.boolean().optional().describe('Allow losing unsaved edits');

async function protectEdits(model: SessionModel | undefined, discard = false): Promise<void> {
  if (discard || !model || model.file.revision === 0 || !(await editorOf(model.file)).unsaved) return;
  throw new LintelError(
    'unsaved-edits',
    `${model.name} has unsaved edits. Call save_model, or pass discard_edits: true.`,
  );
}

/** The spatial items from the top down, each with its parent and the number of elements under it. */
function structureOf(file: StepFile): object[] {
  const tree = spatialTree(file);
  const places = file
    .entities(withDescendants(tree, tree.roots))
    .filter((entity) => isSpatial(entity) || entity.is('IfcProject'));
  const placeIds = new Set(places.map(({ id }) => id));
  return places.map((place) => ({
    ...linkTo(place),
    parent: tree.parents.get(place.id) ?? null,
    elevation: place.number('Elevation'),
    elements: withDescendants(tree, [place.id]).filter((id) => !placeIds.has(id)).length,
  }));
}

function boundsOf(summaries: Iterable<GeometrySummary>): { min: number[]; max: number[] } | null {
  const bounds = emptyBounds();
  for (const { min, max } of summaries) for (const corner of [min, max]) extendBounds(bounds, ...corner);
  return bounds[0] <= bounds[3] ? { min: [...bounds.slice(0, 3)], max: [...bounds.slice(3)] } : null;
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
    async run({ path, encoding, discard_edits }, { session, report }) {
      await protectEdits(await session.opened(path), discard_edits);
      const model = await session.read(path, { encoding, onProgress: (fraction) => report(fraction, 1, 'Reading') });
      session.models.delete(model.name);
      session.models.set(model.name, model);
      const { schema, application, project, counts, warnings } = fileInfo(model.file);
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
    async run({ model, ...paging }, call) {
      const { name, file } = await call.session.model(model);
      const { warnings, ...info } = fileInfo(file);
      const shapes = await measure(file, call);
      return {
        model: name,
        ...info,
        bounds: boundsOf(shapes.summaries.values()),
        uncontained: spatialTree(file).uncontained.length,
        ...page('structure', structureOf(file), paging),
        ...firstFew('warnings', [...warnings, ...shapes.warnings]),
      };
    },
  }),

  get_object_info: tool({
    description:
      'All that the file says about one element, type or other entity: attributes, properties and quantities with units, ' +
      'classifications, materials, layers, documents, relations and measured geometry. Paging is over the properties.',
    input: {
      object: z.union([z.string(), z.int()]).describe('A GlobalId, a name or a record number'),
      model: MODEL,
      ...PAGING,
      limit: PAGING.limit.default(300),
    },
    output: { id: z.int(), class: z.string(), attributes: RECORDS, properties: RECORDS, relations: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ object, model, ...paging }, call) {
      const { file } = await call.session.model(model);
      const entity = findEntity(file, object);
      const { propertySets, ...rest } = inspect(entity, MAX_LINKS);
      const shapes = entity.is('IfcProduct') ? await measure(file, call, [entity.id]) : undefined;
      return {
        ...rest,
        ...page(
          'properties',
          propertySets.flatMap(({ properties }) => properties),
          paging,
          detailsOf,
        ),
        geometry: shapes?.summaries.get(entity.id) ?? null,
        warnings: shapes?.warnings ?? [],
      };
    },
  }),
};
