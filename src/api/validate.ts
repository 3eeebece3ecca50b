import type { Pace } from '../base/progress';
import { validate, type ValidateOptions, type Validation } from '../check/validate';
import type { OpenModel } from './model';

/** Checks a model, with its edits, against its schema. */
export function validateModel({ file }: OpenModel, options: ValidateOptions = {}, pace?: Pace): Promise<Validation> {
  return validate(file, options, pace);
}
