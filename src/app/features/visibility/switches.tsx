import { Shapes } from 'lucide-react';
import type { ReactElement } from 'react';
import { registry } from '../../core/registry';
import { ActionItems } from '../../shell/actions';
import { IconButton } from '../../ui/button';
import { Menu } from '../../ui/menu';

export function Switches(): ReactElement {
  return (
    <Menu trigger={<IconButton icon={Shapes} label="Spaces, openings and lines" caption="Spaces" />} placement="top">
      <ActionItems actions={registry.actions.filter(({ id }) => id.startsWith('visibility.switch.'))} />
    </Menu>
  );
}
