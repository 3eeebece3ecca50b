import type { OpenModel } from '../api/model';
import { LintelError } from '../base/errors';
import type { Model } from './model';

/** What stands behind each `Model`, out of the caller's reach so that it is no part of the promise. */
const behind = new WeakMap<Model, OpenModel>();

export function withModelBehind(open: OpenModel, model: Model): Model {
  behind.set(model, open);
  return model;
}

export function openModelBehind(model: Model): OpenModel {
  const open = behind.get(model);
  if (!open) throw new LintelError('usage', 'Give a model that openModel returned.');
  return open;
}
