import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import type { UnitSystem } from '../../../model/unit-systems';
import { IconButton } from '../../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { changeSettings, useInspectorSettings } from '../../core/inspector-settings';

const SYSTEMS: [UnitSystem, string][] = [
  ['file', "The file's units"],
  ['metric', 'Metric units'],
  ['imperial', 'Imperial units'],
];

export function SettingsMenu(): ReactElement {
  const settings = useInspectorSettings();
  return (
    <Menu placement="bottom end" trigger={<IconButton icon={SlidersHorizontal} label="Units and empty values" />}>
      {SYSTEMS.map(([system, label]) => (
        <MenuItem
          key={system}
          label={label}
          checked={system === settings.system}
          onAction={() => changeSettings(() => ({ system }))}
        />
      ))}
      <MenuSeparator />
      <MenuItem
        label="Hide empty values"
        checked={settings.hidesEmpty}
        onAction={() => changeSettings(() => ({ hidesEmpty: !settings.hidesEmpty }))}
      />
    </Menu>
  );
}
