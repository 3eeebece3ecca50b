import { compareModels, type CompareRequest } from '../api/compare';
import { meshedOnDemand } from '../api/model';
import type { Comparison } from '../compare/comparison';
import { changeText } from '../compare/wording';
import type { StepFile } from '../step/step-file';

export async function compared(
  old: StepFile | Promise<StepFile>,
  now: StepFile | Promise<StepFile>,
  request?: CompareRequest,
): Promise<Comparison> {
  return compareModels(meshedOnDemand(await old), meshedOnDemand(await now), request);
}

/** A comparison as one line for each addition, removal and change. */
export async function differences(...versions: Parameters<typeof compared>): Promise<string[]> {
  const { added, removed, changed } = await compared(...versions);
  return [
    ...added.map(({ name }) => `+ ${name}`),
    ...removed.map(({ name }) => `- ${name}`),
    ...changed.flatMap(({ name, changes }) => changes.map((change) => `${name}: ${changeText(change)}`)),
  ];
}
