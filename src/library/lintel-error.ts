import { LintelError as CoreError } from '../base/errors';

/** A refusal. `code` is a stable word, listed in docs/errors.md. Later releases add codes, so its type is open. */
export interface LintelError extends Error {
  readonly name: 'LintelError';
  readonly code: string;
}

export const LintelError = CoreError as unknown as Omit<typeof CoreError, 'prototype'> & {
  new (code: string, message: string): LintelError;
  prototype: LintelError;
};
