/** The parts of the verdict. `syntax` includes the header. */
export type VerdictPart = 'syntax' | 'schema' | 'rules' | 'normative' | 'practice' | 'view';

export type CheckStatus = 'passed' | 'failed' | 'not-applicable' | 'not-checked';

/** What became of one normative rule, or of one concept of a model view. */
export interface Check {
  /** The rule's official code, or the concept's name. */
  rule: string;
  title: string;
  part: VerdictPart;
  status: CheckStatus;
  /** How many it gave, listed or not. */
  findings: number;
}

export interface CheckList {
  checks: Check[];
  /** What was left out. */
  notes: string[];
}
