import { selectElements, idsOf } from '../api/elements';
import type { Exported, ExportRequest } from '../api/export';
import { info } from '../api/info';
import { inspectEntity, type InspectResult } from '../api/inspect';
import type { OpenModel } from '../api/model';
import type { TableRequest, TableResult } from '../api/table';
import type { Edit } from '../author/edit/edit';
import type { Change } from '../author/edit/editor';
import type { MappingOptions } from '../author/mapping/map-model';
import type { MappingReport } from '../author/mapping/report';
import type { IdsReport } from '../check/ids/results';
import type { MeshBatch } from '../geometry/mesh-batch';
import type { ModelSummary } from '../geometry/summaries';
import { describeElement, type ElementDescription } from '../model/describe-element';
import type { FileInfo } from '../model/file-info';
import type { CostDescription } from '../planning/cost/describe-cost';
import type { ScheduleDescription } from '../planning/programme/describe-schedule';
import { tell, taskOf, type WarningOptions, type WorkOptions } from './call-options';
import { withModelBehind } from './open-models';
import { exportable } from './results';
import { clashMethods, type ClashMethods } from './clash';
import type { Validate } from './validation';

/** An open IFC model. Results are plain data, and a method that is refused throws a `LintelError`. */
export interface Model extends ClashMethods {
  /** Schema, application, units, georeference, counts by class and the warnings from reading. */
  info(): FileInfo;
  /** The elements that match a query, such as `IfcWall IsExternal=true`; without one, all. */
  elements(where?: string, options?: WarningOptions): ElementDescription[];
  /** All that the file says about an entity, given its record number, its GlobalId or a name that no other has. */
  inspect(entity: number | string): InspectResult;
  /** Streams the meshes of the elements that match. */
  meshes(where?: string, options?: WorkOptions & WarningOptions): AsyncGenerator<MeshBatch>;
  /** Bounds, volume and area of the elements that match, by record number. */
  measure(where?: string, options?: WorkOptions): Promise<ModelSummary>;
  /** One row for each element that matches, with groups and totals. */
  table(options?: TableRequest & WorkOptions): Promise<TableResult>;
  /** The model, or the elements that match, as IFC, GLB, CSV or xlsx. */
  export(options: ExportRequest & WorkOptions): Promise<Exported>;
  /** Checks the model against its schema and, if asked, its rules, the normative rules and a model view. */
  validate: Validate;
  /** Checks the model against an IDS, given as its XML. */
  checkIds(ids: string | Uint8Array, options?: WorkOptions): Promise<IdsReport>;
  /** The cost schedules and their items. Values that do not apply on `date`, such as `2026-03-31`, are left out. */
  cost(options?: { date?: string }): Promise<CostDescription>;
  /** The work schedules, calendars and tasks. */
  schedule(): Promise<ScheduleDescription>;
  /** Applies edits as one step, all or none. Gives `undefined` if the model already was as they ask. */
  edit(edits: Edit | readonly Edit[]): Promise<Change | undefined>;
  /** Applies a file of mapping rules, given as its XML, as one step. */
  map(rules: string | Uint8Array, options?: MappingOptions): Promise<MappingReport>;
  undo(): Promise<Change | undefined>;
  redo(): Promise<Change | undefined>;
  /** The model with its edits; with `where`, a valid model of just those elements. */
  save(options?: { format?: 'ifc' | 'ifczip'; where?: string } & WarningOptions): Promise<Uint8Array>;
  /** The model with its edits as an ifcZIP that also holds its meshes, so that a link to it opens at once. */
  pack(options?: { name?: string } & WorkOptions & WarningOptions): Promise<Uint8Array>;
}

/** Each heavy part loads on first use. Results are copied where the core keeps them for later. */
export function libraryModel(model: OpenModel): Model {
  async function validate(options?: Parameters<Validate>[0]): ReturnType<Validate> {
    const validation = await (await import('../api/validate')).validateModel(model, options, taskOf(options));
    const { findingEntries } = await import('../check/finding-entries');
    return exportable(validation, [model], () => findingEntries(validation, model));
  }
  return withModelBehind(model, {
    ...clashMethods([model]),
    info: () => structuredClone(info(model)),
    elements(where, options) {
      const { matches } = tell(options, selectElements([model], where));
      return structuredClone(matches[0].elements.map(describeElement));
    },
    inspect: (entity) => structuredClone(inspectEntity(model, entity)),
    async *meshes(where, options) {
      const { matches } = tell(options, selectElements([model], where));
      yield* (await import('../api/measure')).streamMeshes(model, idsOf(matches[0]), taskOf(options));
    },
    async measure(where, options) {
      const { measureShapes } = await import('../api/measure');
      const selected = selectElements([model], where);
      const { summaries, warnings } = await measureShapes(model, idsOf(selected.matches[0]), taskOf(options));
      return { summaries, warnings: [...selected.warnings, ...warnings] };
    },
    table: async (options = {}) => (await import('../api/table')).tabulate([model], options, taskOf(options)),
    export: async (options) => (await import('../api/export')).exportModels([model], { ...options }, taskOf(options)),
    validate: validate as Validate,
    async checkIds(ids, options) {
      const report = await (await import('../api/ids')).checkAgainstIds(model, ids, taskOf(options));
      const { failureEntries } = await import('../check/ids');
      return exportable(report, [model], () => failureEntries(report, model));
    },
    cost: async (options) => structuredClone((await import('../api/cost')).costItems(model, options)),
    schedule: async () => structuredClone((await import('../api/schedule')).scheduleTasks(model)),
    edit: async (edits) => (await import('../api/edit')).applyEdits(model, edits),
    map: async (rules, options) => (await (await import('../api/map')).applyMapping(model, rules, options)).report,
    undo: async () => (await import('../api/edit')).undoEdit(model),
    redo: async () => (await import('../api/edit')).redoEdit(model),
    save: async (options) => tell(options, await (await import('../api/save')).save(model, options)).bytes,
    pack: async (options) =>
      tell(options, await (await import('../api/pack')).pack(model, options, taskOf(options))).bytes,
  });
}
