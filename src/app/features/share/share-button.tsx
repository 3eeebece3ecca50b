import { CircleCheck, Link2, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { runAction } from '../../core/registry';
import { useApp } from '../../core/store';
import { Parts } from '../../shell/parts';
import { Button } from '../../ui/button';
import { useShared } from './share';
import './share.css';

/** In characters. */
const LONG_LINK = 8000;

const close = (): void => useShared.setState({ link: undefined });

function LinkCard({ link, copied }: { link: string; copied: boolean }): ReactElement {
  const local = useApp((state) => state.models).filter((model) => !model.url);
  const edited = useApp((state) => state.models.some((model) => model.revision > 0));
  return (
    <div className="share-card floating stack">
      <strong className="row">
        {copied ? <CircleCheck aria-hidden /> : <TriangleAlert aria-hidden />}
        {copied ? 'Link copied' : 'The browser did not allow copying. Copy the link from here.'}
      </strong>
      <input className="input" aria-label="Link" readOnly value={link} onFocus={(event) => event.target.select()} />
      {local.length > 0 ? (
        <p className="share-caution">
          The link carries only the view, not {local.map((model) => model.name).join(', ')}. Files stay on this device,
          so whoever opens the link is asked to drop in their own copy.
        </p>
      ) : (
        <p className="muted">It opens the hosted model with this camera, selection and visibility.</p>
      )}
      {link.length > LONG_LINK && (
        <p className="share-caution">
          This link has {link.length.toLocaleString('en')} characters, and mail or chat may cut it short. It grows with
          each measurement, and each element that was picked singly or by a box. A class, a storey or a search takes
          only a few.
        </p>
      )}
      {edited && <p className="muted">Edits are not part of the link.</p>}
      <Parts slot="share" />
    </div>
  );
}

/** The card is not modal: copying a link should not stop the work. */
export default function ShareButton(): ReactElement {
  const { link, copied } = useShared();
  const area = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!link) return;
    const dismiss = (event: Event): void => {
      const escapes = event instanceof KeyboardEvent && event.key === 'Escape';
      if (escapes) event.preventDefault();
      if (escapes || (event.type === 'pointerdown' && !area.current?.contains(event.target as Node))) close();
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, dismiss, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [link]);
  return (
    <div ref={area} className="share">
      <Button variant="primary" icon={Link2} onPress={() => void runAction('share.copy')}>
        Share
      </Button>
      <div aria-live="polite">{link && <LinkCard link={link} copied={copied} />}</div>
    </div>
  );
}
