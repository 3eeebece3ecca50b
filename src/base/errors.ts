import type { ErrorCode } from './error-codes';

/** A refusal that the user can act on. The message names the cause. */
export class LintelError extends Error {
  override readonly name = 'LintelError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Something that was read or drawn only in part, or by a guess. */
export interface Warning {
  code: string;
  message: string;
  /** The entity concerned. */
  id?: number;
  line?: number;
}

const WARNINGS_OF_A_KIND = 20;

/** The first few warnings of one kind, and then one that counts the rest. */
export function capWarnings<T>(items: readonly T[], describe: (item: T) => Warning): Warning[] {
  const warnings = items.slice(0, WARNINGS_OF_A_KIND).map(describe);
  const rest = items.length - warnings.length;
  return rest > 0 ? [...warnings, { code: warnings[0].code, message: `And ${rest} more of this kind.` }] : warnings;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
