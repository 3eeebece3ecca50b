import type { ReactElement } from 'react';
import { registry } from '../../core/registry';
import { keyNames } from '../../core/shortcuts';
import { byGroup } from '../../shell/actions';
import { Dialog } from '../../ui/dialog';
import './app-menu.css';

const POINTER = [
  { label: 'Orbit', shortcut: 'Drag' },
  { label: 'Pan', shortcut: 'Right drag' },
  { label: 'Zoom', shortcut: 'Wheel' },
  { label: 'Add to the selection', shortcut: 'Mod+Click' },
  { label: 'Actions on an element', shortcut: 'Right click' },
];

export default function ShortcutSheet(): ReactElement {
  const groups = [
    { group: 'Pointer', actions: POINTER },
    ...byGroup(registry.actions.filter((action) => action.shortcut)),
  ];
  return (
    <Dialog title="Keyboard shortcuts" size="medium">
      <div className="shortcut-sheet" tabIndex={0}>
        {groups.map(({ group, actions }) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {actions.map(({ label, shortcut }) => (
                <div key={label} className="row">
                  <dt className="grow">{label}</dt>
                  <dd className="shortcut">
                    {keyNames(shortcut!).map((name) => (
                      <kbd key={name}>{name}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
