import { Bookmark } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { showDialog } from '../../core/layout';
import { hasModels } from '../../core/store';

const ViewsDialog = lazy(() => import('./views-dialog'));

const feature: Feature = {
  actions: [
    {
      id: 'views.open',
      label: 'Saved views',
      group: 'View',
      icon: Bookmark,
      shortcut: 'V',
      placement: ['header', 'menu'],
      order: 70,
      enabled: hasModels,
      run: () => showDialog(<ViewsDialog />),
    },
  ],
};
export default feature;
