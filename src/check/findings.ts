import { guidOf } from '../model/elements';
import { lineOf } from '../step/lines';
import type { StepFile } from '../step/step-file';
import { markRecord, type MarkedRecord } from './marked-record';

export type Severity = 'error' | 'warning';
export type FindingKind = 'syntax' | 'header' | 'schema' | 'rule' | 'normative' | 'view';

export interface Finding {
  severity: Severity;
  kind: FindingKind;
  /** A stable word for the sort of fault, listed in docs/validation.md. */
  code: string;
  id: number | null;
  class: string | null;
  attribute: string | null;
  /** The official name, such as `IfcWall.CorrectPredefinedType`, `GEM001`, a standard set or a concept. */
  rule: string | null;
  message: string;
  guid?: string;
  name?: string;
  /** An edited record has none, nor has a file that was converted from ifcXML. */
  line?: number;
  /** With `fields`. */
  record?: MarkedRecord;
}

/** What a check says of a fault. The log fills in the rest. */
export interface Fault {
  /** `error` if left out. */
  severity?: Severity;
  kind: FindingKind;
  code: string;
  message: string;
  id?: number;
  class?: string;
  attribute?: string;
  rule?: string;
  /** Where it is in the file's bytes, if that is not at the record `id`. */
  offset?: number;
}

export type Report = (fault: Fault) => void;

/** Findings of one sort that were counted and not listed. */
export interface Omission extends Pick<Finding, 'severity' | 'kind' | 'code' | 'class' | 'attribute' | 'rule'> {
  count: number;
}

/** An exporter makes one mistake many times. The cap for each sort keeps such a flood from hiding the others. */
export const LISTED_OF_A_SORT = 1000;
export const LISTED_IN_ALL = 20_000;
const COUNTED_SORTS = 5000;

/** Counts every fault, and keeps a bounded number of them as findings. */
export class FindingLog {
  readonly findings: Finding[] = [];
  readonly counts: Record<Severity, number> = { error: 0, warning: 0 };
  private readonly sorts = new Map<string, { listed: number; omission: Omission }>();

  constructor(
    private readonly file: StepFile,
    private readonly withRecords: boolean,
  ) {}

  get omitted(): Omission[] {
    return [...this.sorts.values()].map(({ omission }) => omission).filter(({ count }) => count > 0);
  }

  readonly report: Report = (fault) => {
    const { severity = 'error', kind, code, id = null, attribute = null, rule = null, message } = fault;
    const className = fault.class ?? (id === null ? null : (this.file.entity(id)?.className ?? null));
    const sort = this.sortOf({ severity, kind, code, class: className, attribute, rule, count: 0 });
    this.counts[severity]++;
    if (sort.listed >= LISTED_OF_A_SORT || (sort.listed > 0 && this.findings.length >= LISTED_IN_ALL)) {
      sort.omission.count++;
      return;
    }
    sort.listed++;
    this.findings.push({ severity, kind, code, id, class: className, attribute, rule, message, ...this.locate(fault) });
  };

  private sortOf(omission: Omission): { listed: number; omission: Omission } {
    const { severity, code, attribute, rule } = omission;
    let key = `${severity} ${code} ${omission.class} ${attribute} ${rule}`;
    // Class and set names come from the file, so there is no end to them.
    if (this.sorts.size >= COUNTED_SORTS && !this.sorts.has(key)) {
      key = `${severity} ${code}`;
      omission = { ...omission, class: null, attribute: null, rule: null };
    }
    let sort = this.sorts.get(key);
    if (!sort) this.sorts.set(key, (sort = { listed: 0, omission }));
    return sort;
  }

  private lineAt(offset: number): number | undefined {
    return this.file.isConverted ? undefined : lineOf(this.file, offset);
  }

  private locate({ id, offset, attribute }: Fault): Pick<Finding, 'guid' | 'name' | 'line' | 'record'> {
    const { file } = this;
    if (offset !== undefined) return { line: this.lineAt(offset) };
    const entity = id === undefined ? undefined : file.entity(id);
    if (!entity) return {};
    return {
      guid: guidOf(entity)?.slice(0, 64),
      name: entity.text('Name')?.slice(0, 255) || undefined,
      line: file.edits.has(entity.id) ? undefined : this.lineAt(file.index.starts[file.index.rowOf(entity.id)]),
      record: this.withRecords ? markRecord(entity, attribute) : undefined,
    };
  }
}
