import { createElement, lazy } from 'react';
import type { Aspect } from '../../../panels/browse';
import { keyLabel } from '../../../query/key-labels';
import type { Feature } from '../../core/contributions';
import { useLayout } from '../../core/layout';

const ASPECTS: Aspect[] = ['class', 'type', 'classification', 'material', 'layer', 'system', 'zone', 'group'];
const BranchTree = lazy(() => import('./branch-tree'));

const feature: Feature = {
  leftViews: ASPECTS.map((aspect, position) => ({
    id: aspect,
    label: keyLabel(aspect),
    order: position + 1,
    component: () => createElement(BranchTree, { aspect }),
  })),
  viewStates: [
    {
      key: 'browse',
      version: 1,
      save: () => ASPECTS.find((aspect) => aspect === useLayout.getState().leftView),
      restore: (value) => useLayout.setState({ leftView: ASPECTS.find((aspect) => aspect === value) ?? 'structure' }),
    },
  ],
};
export default feature;
