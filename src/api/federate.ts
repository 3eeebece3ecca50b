import { federate, type Position, type Whereabouts } from '../geometry/federation';
import { attributed } from './info';
import type { OpenModel } from './model';

export interface FederationOptions {
  /** Line models up by their map conversions where they have them. On by default. */
  useMaps?: boolean;
  /** Where the first model already stands. By default, its world frame is the shared one. */
  firstMatrix?: ArrayLike<number>;
}

/** Where each model stands when they are combined. */
export function federateModels(
  models: readonly (OpenModel | Whereabouts)[],
  { useMaps = true, firstMatrix }: FederationOptions = {},
): Position[] {
  const sources = models.map((model) => ('file' in model ? model.file : model));
  return federate(sources, useMaps, firstMatrix);
}

/** The doubts about how the models were lined up, each with the name of its model. */
export function federationWarnings(models: readonly OpenModel[], positions: Position[]): Position['warnings'] {
  return positions.flatMap(({ warnings }, at) => attributed(warnings, models[at], models));
}
