import { Package, Table } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { withoutModel } from '../../core/element-set';
import { closeDock, openDock } from '../../core/layout';
import { withParts } from '../../core/outline';
import { hasModels, hasSelection, useApp } from '../../core/store';
import { isTableOpen, showTable, tableState, useTable } from './table-store';

const feature: Feature = {
  actions: [
    {
      id: 'table.toggle',
      label: 'Table',
      group: 'Tools',
      icon: Table,
      shortcut: 'T',
      enabled: hasModels,
      checked: isTableOpen,
      run: () => (isTableOpen() ? closeDock() : openDock('table')),
    },
    {
      id: 'table.found',
      label: 'Tabulate the search results',
      group: 'Tools',
      icon: Table,
      enabled: hasModels,
      run: () => showTable(null),
    },
    {
      id: 'table.selection',
      label: 'Tabulate the selection',
      group: 'Tools',
      icon: Table,
      shortcut: 'Shift+T',
      placement: ['context'],
      enabled: hasSelection,
      run: () => showTable(withParts(useApp.getState().selection)),
    },
    {
      id: 'export.glb',
      label: 'Export what is visible as GLB',
      group: 'File',
      icon: Package,
      placement: ['menu'],
      order: 60,
      enabled: hasModels,
      run: async () => (await import('./export-glb')).exportGlb(),
    },
  ],
  dockTabs: [
    {
      id: 'table',
      label: 'Table',
      icon: Table,
      order: 10,
      when: hasModels,
      component: lazy(() => import('./table-tab')),
    },
  ],
  viewStates: [tableState],
  modelClosed(model) {
    const { pinned } = useTable.getState();
    const rest = pinned && withoutModel(pinned, model);
    useTable.setState({ pinned: rest?.size ? rest : null });
  },
};
export default feature;
