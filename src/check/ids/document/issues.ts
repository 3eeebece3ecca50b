import { LintelError } from '../../../base/errors';
import type { InfoField, IdsSection } from './model';

/** What each kind of error stands in the way of. Warnings stop nothing. */
const ERRORS = {
  /** XML that has no place in IDS 1.0, and that the document therefore lacks. */
  unreadable: ['load', 'check', 'export'],
  /** XML that breaks the XSD, but whose meaning is clear. An export mends it. */
  structure: [],
  /** A value that the XSD forbids. */
  'bad-field': ['export'],
  /** A part without which there is nothing to check, or one that the XSD forbids where it stands. */
  incomplete: ['check', 'export'],
  'no-title': [],
  'no-applicability': ['check'],
  'bad-pattern': ['check'],
  'unknown-name': [],
  /** Something that no model can satisfy. */
  contradiction: [],
} satisfies Record<string, Use[]>;

type Use = 'load' | 'check' | 'export';
export type IssueCode = keyof typeof ERRORS | 'doubtful';

/** Positions count from 0. */
export interface IssuePlace {
  field?: InfoField;
  specification?: number;
  section?: IdsSection;
  facet?: number;
}

export interface IdsIssue extends IssuePlace {
  code: IssueCode;
  message: string;
  line?: number;
}

export interface IdsValidation {
  valid: boolean;
  errors: IdsIssue[];
  warnings: IdsIssue[];
}

export function issueText({ line, message }: IdsIssue): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}

/** Throws `invalid-ids` if an issue stands in the way of that use. */
export function refuseIfBlocked(issues: IdsIssue[], use: Use): void {
  const blocking = issues.filter(({ code }) => code !== 'doubtful' && (ERRORS[code] as Use[]).includes(use));
  if (blocking.length === 0) return;
  const verb = { load: 'opened', check: 'used for a check', export: 'exported' }[use];
  const more = blocking.length > 3 ? ` There are ${blocking.length - 3} more such errors.` : '';
  throw new LintelError(
    'invalid-ids',
    `The IDS cannot be ${verb}. ${blocking.slice(0, 3).map(issueText).join(' ')}${more}`,
  );
}

/** Notes an issue of the part under review. `inner` is an object inside it that may have a line of its own. */
export type NoteIssue = (code: IssueCode, message: string, inner?: object) => void;
