import { Coins } from 'lucide-react';
import { lazy } from 'react';
import { service } from '../../../worker/client';
import type { Feature } from '../../core/contributions';
import { openDock } from '../../core/layout';
import { modelById } from '../../core/store';
import { colorByCost, costState, hasCosts, isColoredByCost, useCost } from './cost-store';

const files = service('files');

const feature: Feature = {
  dockTabs: [
    { id: 'cost', label: 'Cost', icon: Coins, order: 50, when: hasCosts, component: lazy(() => import('./cost-tab')) },
  ],
  parts: [
    { slot: 'viewport', when: () => hasCosts() && isColoredByCost(), component: lazy(() => import('./cost-legend')) },
  ],
  actions: [
    {
      id: 'cost.open',
      label: 'Open the costs',
      group: 'Tools',
      icon: Coins,
      enabled: hasCosts,
      run: () => openDock('cost'),
    },
    {
      id: 'cost.color',
      label: 'Colour by cost',
      group: 'Tools',
      icon: Coins,
      enabled: hasCosts,
      checked: isColoredByCost,
      run: () => colorByCost(!isColoredByCost()),
    },
  ],
  viewStates: [costState],
  async modelOpened(model) {
    const hasData = await files.holdsAny(model, ['IfcCostItem', 'IfcCostSchedule']);
    if (hasData && modelById(model)) useCost.setState(({ models }) => ({ models: [...models, model] }));
  },
  modelClosed(model) {
    const models = useCost.getState().models.filter((other) => other !== model);
    useCost.setState(models.length > 0 ? { models } : useCost.getInitialState());
    if (models.length === 0) colorByCost(false);
  },
};
export default feature;
