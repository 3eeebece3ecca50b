import type { Pace } from '../../base/progress';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';

/** The schemas that the rules name. They call the last one IFC4.3. */
export const OFFICIAL_SCHEMAS = ['IFC2X3', 'IFC4', 'IFC4X3_ADD2'] as const;
export type OfficialSchema = (typeof OFFICIAL_SCHEMAS)[number];
export const SINCE_IFC4: OfficialSchema[] = ['IFC4', 'IFC4X3_ADD2'];
export const ONLY_IFC4X3: OfficialSchema[] = ['IFC4X3_ADD2'];

/** A sentence on what is wrong. Alone, it is about the record that is being checked. */
export type Breach = string | { problem: string; at?: Entity; attribute?: string };

export interface NormativeRule<Prepared = unknown> {
  /** buildingSMART's code, such as `GEM001`. */
  code: string;
  /** What the rule asks, in a few words. */
  title: string;
  /** A sentence on how an author mends it. It ends each message. */
  remedy: string;
  /** An industry practice, which gives warnings. */
  isPractice?: true;
  /** Left out, any schema. */
  schemas?: readonly OfficialSchema[];
  /** The classes whose records, with those of their subclasses, are given to `check`. */
  about?: string[];
  /** Narrows `about`. If no record is left, the rule is not applicable. */
  selects?(subject: Entity): boolean;
  /** For a rule about the file as a whole: whether it applies, whatever records there are. */
  appliesTo?(file: StepFile): boolean;
  /** Loads a list or makes an index. It is called once, and only if the rule applies. */
  prepare?(file: StepFile, pace?: Pace): Promise<Prepared>;
  check?(subject: Entity, prepared: Prepared): Iterable<Breach>;
  checkFile?(file: StepFile, prepared: Prepared): Iterable<Breach>;
}

export function normativeRule<Prepared = undefined>(rule: NormativeRule<Prepared>): NormativeRule<Prepared> {
  return rule;
}
