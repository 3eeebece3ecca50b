import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ElementSet } from '../../core/element-set';
import { IconButton } from '../../ui/button';
import { Menu, MenuItem } from '../../ui/menu';
import { EDIT_COMMANDS, openForm } from './open-form';

export function EditMenu({ elements, label = 'Edit' }: { elements: ElementSet; label?: string }): ReactElement {
  return (
    <Menu trigger={<IconButton icon={Pencil} label={label} isDisabled={elements.size === 0} />} placement="bottom end">
      {EDIT_COMMANDS.map((command) => (
        <MenuItem
          key={command.label}
          label={`${command.label}…`}
          icon={command.icon}
          onAction={() => openForm(elements, command.field)}
        />
      ))}
    </Menu>
  );
}
