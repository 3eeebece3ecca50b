import type { Warning } from '../../base/errors';
import type { Cardinality, IdsInfo } from './document/model';

export type Status = 'pass' | 'fail';

export interface Reason {
  required: string;
  found: string;
}

/** An element that fails, with each requirement that it misses. */
export interface Failure {
  id: number;
  guid: string | null;
  class: string;
  name: string | null;
  reasons: Reason[];
}

export interface RequirementResult {
  required: string;
  instructions?: string;
  failed: number;
}

export interface SpecificationResult {
  name: string;
  identifier?: string;
  description?: string;
  instructions?: string;
  cardinality: Cardinality;
  /** The applicability, in words. */
  appliesTo: string;
  status: Status;
  /** Why it fails, where no element does. */
  message?: string;
  applicable: number;
  passed: number;
  failed: number;
  requirements: RequirementResult[];
  /** Fewer than `failed` only in a report that has reached its limit. */
  failures: Failure[];
}

export interface IdsReport {
  status: Status;
  info: IdsInfo;
  /** Of the model. */
  schema: string;
  specifications: SpecificationResult[];
  warnings: Warning[];
}

/** The entities that a specification applied to. */
export interface Verdicts {
  passedIds: number[];
  failedIds: number[];
}
