import { SAME_PARAMETER_SHARE } from '../tolerances';

/** `count` equal steps. */
export function evenSteps(from: number, to: number, count: number): number[] {
  const steps = [from];
  for (let at = 1; at < count; at++) steps.push(from + ((to - from) * at) / count);
  steps.push(to);
  return steps;
}

/** The two ends, and those of the rising `marks` that lie clearly between them. */
export function stepsAt(marks: readonly number[], from: number, to: number): number[] {
  const slack = (to - from) * SAME_PARAMETER_SHARE;
  const steps = [from];
  for (const mark of marks) if (mark > steps[steps.length - 1] + slack && mark < to - slack) steps.push(mark);
  steps.push(to);
  return steps;
}

/** The last position in the rising `marks`, short of the very last, whose value is at most `value`; else 0. */
export function spanOf(marks: readonly number[], value: number): number {
  let low = 0;
  let high = marks.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (marks[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
