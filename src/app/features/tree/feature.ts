import { ListTree } from 'lucide-react';
import { lazy } from 'react';
import { editListeners, service } from '../../../worker/client';
import type { Feature } from '../../core/contributions';
import { attempt } from '../../core/notices';
import { setOutline } from '../../core/outline';
import { modelById } from '../../core/store';

const files = service('files');
const loadTree = (): Promise<typeof import('./model-tree')> => import('./model-tree');

async function refreshOutline(model: number): Promise<void> {
  const data = modelById(model) && (await files.outline(model));
  if (data && modelById(model)) setOutline(model, data);
}

const feature: Feature = {
  leftViews: [{ id: 'structure', label: 'Structure', icon: ListTree, order: 0, component: lazy(loadTree) }],
  start: () => void editListeners.add((model) => void attempt(() => refreshOutline(model))),
  prepare: loadTree,
};
export default feature;
