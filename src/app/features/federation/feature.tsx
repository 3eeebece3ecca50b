import { Files } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { showDialog } from '../../core/layout';
import { hasModels } from '../../core/store';
import { modelsState } from './saved-models';

const ModelsDialog = lazy(() => import('./models-dialog'));

const feature: Feature = {
  actions: [
    {
      id: 'federation.models',
      label: 'Models and encodings…',
      group: 'File',
      icon: Files,
      placement: ['menu'],
      order: 10,
      enabled: hasModels,
      run: () => showDialog(<ModelsDialog />),
    },
  ],
  viewStates: [modelsState],
};
export default feature;
