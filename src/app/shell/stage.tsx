import { Fragment, useEffect, useState, type ReactElement } from 'react';
import { Toolbar } from 'react-aria-components';
import { useLiveDeferred } from '../core/define-store';
import { watchFreeArea } from '../core/free-area';
import { hasModels } from '../core/store';
import { isInUse } from '../core/loads';
import { ActionButton, actionsIn, byGroup } from './actions';
import { Chips } from './chips';
import { Notices } from './notices';
import { FirstPart, Parts } from './parts';
import './stage.css';

const WARM_UP_MS = 300;

/** The centre of the page: the model and what floats over it, or the welcome while there is none. */
export function ShellStage(): ReactElement {
  const open = useLiveDeferred(hasModels);
  const inUse = useLiveDeferred(isInUse);
  // The canvas outlives its models, as a new WebGL context would compile every shader again.
  const [used, setUsed] = useState(inUse);
  if (inUse && !used) setUsed(true);
  // While the user looks for a file, there is time to start WebGL.
  useEffect(() => {
    const timer = setTimeout(setUsed, WARM_UP_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className="stage" ref={watchFreeArea}>
      {used && (
        <div className="stage-canvas" inert={!open} data-idle={!open || undefined}>
          <Parts slot="canvas" />
        </div>
      )}
      {inUse && (
        <>
          <div className="stage-overlays">
            {open && <Chips />}
            {open && <Parts slot="viewport" />}
          </div>
          <Toolbar className="toolbar floating" aria-label="Tools">
            {byGroup(actionsIn('toolbar')).map(({ group, actions }) => (
              <Fragment key={group}>
                {actions.map((action) => (
                  <ActionButton key={action.id} action={action} caption={action.shortLabel ?? action.label} />
                ))}
                <span className="toolbar-gap" />
              </Fragment>
            ))}
            <Parts slot="toolbar" />
          </Toolbar>
        </>
      )}
      {!inUse && <FirstPart slot="welcome" />}
      <Notices />
    </div>
  );
}
