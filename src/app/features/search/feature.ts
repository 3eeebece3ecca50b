import { Search } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { focusSearch, isSearching, MAX_QUERY_LENGTH, setSearchText, useSearch } from './search-store';

const loadBox = (): Promise<typeof import('./search-box')> => import('./search-box');

const feature: Feature = {
  actions: [
    {
      id: 'search.focus',
      label: 'Find elements',
      group: 'Tools',
      icon: Search,
      shortcut: '/',
      order: 10,
      enabled: hasModels,
      run: focusSearch,
    },
  ],
  parts: [
    { slot: 'left-top', when: hasModels, component: lazy(loadBox) },
    { slot: 'left-body', when: () => hasModels() && isSearching(), component: lazy(() => import('./results')) },
  ],
  viewStates: [
    {
      key: 'find',
      version: 1,
      save: () => (isSearching() ? useSearch.getState().text : undefined),
      restore(value = ''): void {
        if (typeof value !== 'string' || value.length > MAX_QUERY_LENGTH) throw new TypeError('Not a query.');
        setSearchText(value);
      },
    },
  ],
  prepare: loadBox,
  modelClosed: () => void (hasModels() || setSearchText('')),
};
export default feature;
