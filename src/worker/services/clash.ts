import { runClashTest, type ClashSetting, type ClashTestRun } from '../../api/clash';
import type { Task } from '../../base/progress';
import type { ClashTest } from '../../check/clash/clash';
import { browserWorkers } from '../../geometry/pool/browser-workers';
import { scopedModel, type Scope } from '../sources';

/** `matrices` place the models as the view does. */
export function run(
  scopes: Scope[],
  matrices: ClashSetting['matrices'],
  test: ClashTest,
  onFound: ClashSetting['onFound'],
  task: Task,
): Promise<ClashTestRun> {
  const models = scopes.map((scope) => ({ ...scopedModel(scope), workers: browserWorkers() }));
  return runClashTest(models, test, { matrices, onFound }, task);
}
