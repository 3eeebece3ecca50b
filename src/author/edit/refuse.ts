import { LintelError } from '../../base/errors';

export function refuse(message: string): never {
  throw new LintelError('bad-edit', message);
}
