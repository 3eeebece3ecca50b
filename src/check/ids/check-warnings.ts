import { capWarnings, type Warning } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { issueText, type IdsIssue } from './document/issues';
import { ifcVersionOf, type IdsDocument, type Specification } from './document/model';
import type { SpecificationResult } from './results';
import { listed, quotedValue } from './wording';

const MAX_LISTED_ISSUES = 50;

export function versionWarnings({ specifications }: IdsDocument, { schema }: StepFile): Warning[] {
  const others = specifications.filter(({ ifcVersions }) => !ifcVersions.includes(ifcVersionOf(schema.name)));
  if (others.length === 0) return [];
  const names = listed(
    others.map(({ name }) => quotedValue(name)),
    'and',
  );
  const versions =
    listed(
      others.flatMap(({ ifcVersions }) => ifcVersions),
      'or',
    ) || 'no version';
  const message = `The model is ${schema.name}, and ${names} ${others.length === 1 ? 'is' : 'are'} for ${versions}. The check ran all the same.`;
  return [{ code: 'ids-version', message }];
}

export function issueWarnings(errors: IdsIssue[]): Warning[] {
  const messages = errors.slice(0, MAX_LISTED_ISSUES).map((error) => `The IDS has an error. ${issueText(error)}`);
  if (errors.length > messages.length) messages.push(`The IDS has ${errors.length - messages.length} more errors.`);
  return messages.map((message) => ({ code: 'ids-error', message }));
}

/** Whether the facet with that issue came to no telling verdict: it selected nothing, passed by absence, or failed all. */
function mayExplain(
  { section, facet }: IdsIssue,
  { requirements }: Specification,
  result: SpecificationResult,
): boolean {
  if (section === 'applicability') return result.applicable === 0;
  const failed = facet === undefined ? undefined : result.requirements.at(facet)?.failed;
  if (failed === undefined || result.applicable === 0) return false;
  return failed === ((requirements[facet!].cardinality ?? 'required') === 'required' ? result.applicable : 0);
}

/** A name with a trailing blank matches nothing, so that an optional specification passes for the wrong reason. */
export function doubtWarnings(doubts: IdsIssue[], document: IdsDocument, results: SpecificationResult[]): Warning[] {
  const telling = doubts.filter(
    (doubt) =>
      doubt.section && mayExplain(doubt, document.specifications[doubt.specification!], results[doubt.specification!]),
  );
  return capWarnings(telling, (doubt) => {
    const name = quotedValue(results[doubt.specification!].name);
    const finding =
      doubt.section === 'applicability' ? `Nothing applies to ${name}` : `A requirement of ${name} matches nothing`;
    return {
      code: 'ids-warning',
      line: doubt.line,
      message: `${finding}, and the IDS may be why. ${issueText(doubt)}`,
    };
  });
}
