export { checkIds, type CheckOptions } from './check-ids';
export type { IdsIssue, IdsValidation } from './document/issues';
export * from './document/model';
export { openIds, type IdsSource } from './document/read-ids';
export { writeIds } from './document/write-ids';
export { formatReport, type ReportFormat } from './report/format-report';
export type * from './results';
export { exportIds, validateIds, validateIdsFile } from './validate/validate-ids';
export { failureEntries } from './report/failure-entries';
