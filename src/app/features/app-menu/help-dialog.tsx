import type { ReactElement } from 'react';
import { version } from '../../../../package.json';
import type { ActionId } from '../../core/action-ids';
import { closeDialog } from '../../core/layout';
import { runAction } from '../../core/registry';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import './app-menu.css';

const TOPICS = {
  Open: 'Drop an IFC file anywhere, or paste a link to one. It is read on this device, and nothing is uploaded.',
  'Look around':
    'Drag to turn the model. Drag with the right button or two fingers to slide it. Scroll or pinch to zoom.',
  Inspect: 'Click an element to see what it is. Type into Find for more: “doors”, a storey, or FireRating=EI60.',
  'See inside': 'The toolbar hides, isolates, cuts, measures and colours. Plan shows one storey from above.',
  'Get back':
    'All that is in effect stands at the top of the view. Clear one thing there, or all with Reset view. Undo takes back the last step.',
  Share: 'Share copies a link to the view. It opens a hosted model at once, and asks for a copy of a local one.',
};

function goOnTo(id: ActionId): void {
  closeDialog();
  void runAction(id);
}

export default function HelpDialog(): ReactElement {
  const footer = (
    <>
      <Button onPress={() => goOnTo('help.shortcuts')}>Keyboard shortcuts</Button>
      <Button onPress={() => goOnTo('help.palette')}>All commands</Button>
    </>
  );
  return (
    <Dialog title="Help" size="medium" footer={footer}>
      <dl className="help-topics" tabIndex={0}>
        {Object.entries(TOPICS).map(([title, text]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <p className="muted">Lintel {version}, free software under the MIT licence.</p>
    </Dialog>
  );
}
