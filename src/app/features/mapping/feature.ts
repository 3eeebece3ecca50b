import { Replace } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { openMapping, openRules, useMapping } from './mapping-store';

/** A rule file may have any root, so its `<item>` and `<from>` tell it. In UTF-16 there are zeros between the letters. */
const looksLikeRules = (head: string): boolean =>
  /<(\w+:)?item[\s>][^]*<(\w+:)?(from|to)[\s>]/.test(head.replaceAll('\0', ''));

export default {
  actions: [
    {
      id: 'mapping.open',
      label: 'Apply mapping rules',
      group: 'Edit',
      icon: Replace,
      placement: ['menu'],
      enabled: hasModels,
      run: openMapping,
    },
  ],
  dockTabs: [
    {
      id: 'mapping',
      label: 'Mapping',
      icon: Replace,
      order: 70,
      when: () => useMapping.getState().inUse,
      component: lazy(() => import('./mapping-tab')),
    },
  ],
  fileHandlers: [{ endings: ['.xml'], accepts: (_, head) => looksLikeRules(head), open: openRules }],
} satisfies Feature;
