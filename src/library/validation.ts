import type { ValidateRequest } from '../api/validate';
import type { Finding, FindingKind } from '../check/findings';
import type { Validation as AnyValidation } from '../check/validate';
import type { WorkOptions } from './call-options';

type SchemaFindingKind = Exclude<FindingKind, 'normative' | 'view'>;

/** A program that asks for neither the normative rules nor a model view need not know their kinds of finding. */
export interface Validation<Kind extends FindingKind = SchemaFindingKind> extends Omit<
  AnyValidation,
  'findings' | 'omitted'
> {
  /** Errors first. */
  findings: (Finding & { kind: Kind })[];
  omitted: (AnyValidation['omitted'][number] & { kind: Kind })[];
}

export interface Validate {
  (options?: ValidateRequest & WorkOptions & { normative?: false; view?: undefined }): Promise<Validation>;
  (options: ValidateRequest & WorkOptions): Promise<Validation<FindingKind>>;
}
