import { ExternalLink, Info } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { firstOf, sizeOf } from '../../core/element-set';
import { attempt } from '../../core/notices';
import { labelOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { FirstPart } from '../../shell/parts';
import { shareLink } from '../share';
import { IconButton } from '../../ui/button';
import './embed.css';

/** An embedded viewer has no panels, so this names the selection and opens its properties over the model. */
export default function EmbedBar(): ReactElement {
  const selection = useApp((state) => state.selection);
  const [isOpen, setOpen] = useState(false);
  const count = sizeOf(selection);
  const openInFull = (): Promise<void> => attempt(async () => open(await shareLink(), '_blank', 'noopener'));
  return (
    <div className="embed-bar floating" data-open={isOpen || undefined}>
      <div className="row">
        <IconButton icon={Info} label="Show properties" pressed={isOpen} onPress={() => setOpen(!isOpen)} />
        {count > 0 && !isOpen && (
          <span className="truncate">{count === 1 ? labelOf(firstOf(selection)!) : `${count} selected`}</span>
        )}
        <IconButton icon={ExternalLink} label="Open in Lintel" onPress={openInFull} />
      </div>
      {isOpen && <FirstPart slot="right" />}
    </div>
  );
}
