import type { Failure, SpecificationResult } from '../../../../check/ids';
import { elementLabel } from '../../../../check/ids/report/summary';

export interface FailureRow {
  key: string;
  failure: Failure;
  found: string;
}

/** One requirement of one specification, and the elements that miss it. */
export interface FailureGroup {
  key: string;
  specification: string;
  required: string;
  instructions?: string;
  rows: FailureRow[];
}

/** Groups failures by what was required, and keeps those in which the filter's text occurs. */
export function groupFailures(results: SpecificationResult[], filter: string): FailureGroup[] {
  const wanted = filter.trim().toLowerCase();
  return results.flatMap(({ name, failures, requirements }, position) => {
    const groups = new Map<string, FailureGroup>();
    for (const failure of failures) {
      for (const { required, found } of failure.reasons) {
        if (
          wanted &&
          ![name, required, found, elementLabel(failure), failure.guid].join('\n').toLowerCase().includes(wanted)
        )
          continue;
        if (!groups.has(required)) {
          const instructions = requirements.find((each) => each.required === required)?.instructions;
          groups.set(required, {
            key: `${position} ${groups.size}`,
            specification: name,
            required,
            instructions,
            rows: [],
          });
        }
        const { key, rows } = groups.get(required)!;
        rows.push({ key: `${key} ${rows.length}`, failure, found });
      }
    }
    return [...groups.values()];
  });
}
