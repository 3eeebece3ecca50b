import type { Finding, Omission, Severity } from '../../../check/findings';
import { CODE_TITLES, subjectOf } from '../../../check/group-findings';
import type { Validation } from '../../../check/validate';

type Found = Pick<Validation, 'findings' | 'omitted'>;

const sortText = ({ code, kind, class: className, attribute, rule }: Finding | Omission): string =>
  [CODE_TITLES[code], kind, className, attribute, rule].join(' ');

/** What has the severity and holds every word of the search. Unlisted findings can match only by their sort. */
export function filterFindings({ findings, omitted }: Found, severity: Severity | 'all', search: string): Found {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const passes = (item: Finding | Omission, text: () => string): boolean => {
    if (severity !== 'all' && item.severity !== severity) return false;
    const lowered = words.length > 0 ? text().toLowerCase() : '';
    return words.every((word) => lowered.includes(word));
  };
  return {
    findings: findings.filter((one) =>
      passes(one, () => [sortText(one), subjectOf(one), one.guid, one.message].join(' ')),
    ),
    omitted: omitted.filter((one) => passes(one, () => sortText(one))),
  };
}
