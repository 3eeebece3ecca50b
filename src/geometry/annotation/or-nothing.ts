import { LintelError } from '../../base/errors';

/** Leaves out what is damaged. The mesher reads the same records, and has warned of them. */
export function orNothing<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof LintelError) return [];
    throw error;
  }
}
