/** What both entry points export. All of it is promised to later releases, so add with care. */
import type { ModelBuilder as Builder } from '../author/build/model-builder';

export type ModelBuilder = Builder;
export { typed } from '../author/attributes';
export { createModel } from '../author/build/model-builder';
export type { Edit } from '../author/edit/edit';
export * as shapes from '../author/shapes';
export type { ClashResult } from '../check/clash/clash';
export type { IdsReport } from '../check/ids/results';
export type { Validation } from './validation';
export type { GeometrySummary, MeshBatch } from '../geometry/mesh-batch';
export type { ElementDescription } from '../model/describe-element';
export type { FileInfo } from '../model/file-info';
export type { Inspection } from '../model/inspect';
export type { Warning } from '../base/errors';
export { LintelError } from './lintel-error';
export type { Model } from './model';
export { combineModels, type Federation } from './federation';
export { openBcf, type BcfFile } from './bcf';
export type { Comparison } from '../compare/comparison';
export { diffModels } from './compare';
export { exportResults } from './results';
