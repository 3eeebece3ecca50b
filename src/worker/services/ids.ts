import { checkAgainstIds } from '../../api/ids';
import { exportIds, openIds, validateIds } from '../../check/ids';
import type { IdsDocument, IdsIssue, IdsReport, IdsValidation, Verdicts } from '../../check/ids';
import { writeIds } from '../../check/ids/document/write-ids';
import { checkXmlSize } from '../../base/limits';
import { modelOf } from '../sources';
import type { Task } from '../../base/progress';

/** The document, and the breaches of the XSD that reading it has mended. */
export async function open(file: Blob): Promise<{ document: IdsDocument; mended: IdsIssue[] }> {
  checkXmlSize(file.size);
  const { document, issues } = openIds(new Uint8Array(await file.arrayBuffer()));
  return { document, mended: issues };
}

export function validate(document: IdsDocument, task: Task): Promise<IdsValidation> {
  return validateIds({ document }, task.pause);
}

export function toXml(document: IdsDocument): Promise<string> {
  return exportIds(document);
}

export function haveSameXml(one: IdsDocument, other: IdsDocument): boolean {
  return writeIds(one) === writeIds(other);
}

/** `verdicts` has one entry for each specification. */
export async function check(
  model: number,
  document: IdsDocument,
  task: Task,
): Promise<{ report: IdsReport; verdicts: Verdicts[] }> {
  const verdicts: Verdicts[] = [];
  const report = await checkAgainstIds(modelOf(model), { document }, task, (each) => verdicts.push(each));
  return { report, verdicts };
}
