import { LintelError } from '../base/errors';
import type { Pace } from '../base/progress';
import { validate, type ValidateOptions, type Validation } from '../check/validate';
import { chooseExchange, type Exchange } from '../check/views/model-view';
import { readExchanges } from '../check/views/read-exchanges';
import { checkDocumentationSize, IfcDoc, isIfcDoc } from '../step/ifcdoc';
import type { OpenModel } from './model';

export interface ValidateRequest extends ValidateOptions {
  /** An IfcDoc file that defines a model view. */
  view?: Uint8Array;
  /** The name of the exchange in it to check against. */
  exchange?: string;
}

/** The page keeps the exchanges that it has read, and not their files. */
export type RequestWithExchange = ValidateOptions & { view?: undefined; exchange: Exchange };

function exchangeOf({ view, exchange }: ValidateRequest | RequestWithExchange): Exchange | undefined {
  if (typeof exchange === 'object') return exchange;
  if (view === undefined && exchange === undefined) return undefined;
  if (!(view instanceof Uint8Array))
    throw new LintelError('usage', 'To check an exchange, give its IfcDoc file as the view.');
  checkDocumentationSize(view.length);
  if (!isIfcDoc(view)) throw new LintelError('no-model-view', 'The view is not an IfcDoc file (.ifcdoc).');
  return chooseExchange(readExchanges(new IfcDoc(view)), exchange);
}

/** Checks a model, with its edits, against its schema and whatever else is asked for. */
export async function validateModel(
  { file }: OpenModel,
  request: ValidateRequest | RequestWithExchange = {},
  pace?: Pace,
): Promise<Validation> {
  return validate(file, { ...request, exchange: exchangeOf(request) }, pace);
}
