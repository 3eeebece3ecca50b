import { ChevronDown } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { version } from '../../../package.json';
import { useLiveFilterDeferred } from '../core/define-store';
import { isEnabled } from '../core/registry';
import { useApp } from '../core/store';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { ActionButton, ActionItems, actionsIn } from './actions';
import { Parts } from './parts';

export function ShellHeader(): ReactElement {
  const title = useApp(({ models }) => (models.length > 1 ? `${models.length} models` : models[0]?.name));
  useEffect(() => void (document.title = title ? `${title} · Lintel` : 'Lintel'), [title]);
  const withModels = title !== undefined;
  const actions = useLiveFilterDeferred(actionsIn('header'), (action) => withModels || isEnabled(action));
  const trigger = (
    <Button variant="quiet" className="brand" aria-label="Lintel menu">
      <img src="icon.svg" alt="" width={20} height={20} />
      <span>Lintel</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <header className="header">
      <Menu trigger={trigger} note={`Version ${version}`}>
        <ActionItems actions={actionsIn('menu')} />
      </Menu>
      {title && <h1 className="header-title truncate">{title}</h1>}
      <Parts slot="title" />
      <span className="grow" />
      <div className="header-actions">
        {actions.map((action) => (
          <ActionButton key={action.id} action={action} />
        ))}
      </div>
      <Parts slot="header" />
    </header>
  );
}
