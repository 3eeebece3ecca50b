import { useState, type ReactElement } from 'react';
import { classInWords } from '../../../model/class-words';
import type { Link } from '../../../model/elements';
import { linkText } from '../../../panels/inspector/sheet';
import { shortNameAlone } from '../../../panels/short-names';
import { hover } from '../../core/selection';
import './inspector.css';
import { inspectRecord } from './navigation';
import type { InspectorScope } from './scope';

const FIRST_LINKS = 4;

export function EntityLink({ model, link }: { model: number; link: Link }): ReactElement {
  const target = { model, id: link.id };
  if (link.class === 'missing') return <span className="inspector-missing">#{link.id} is not in the file</span>;
  const short = link.guid
    ? shortNameAlone({ id: link.id, name: link.name ?? '', kind: classInWords(link.class) })
    : undefined;
  return (
    <button
      type="button"
      className="inspector-link"
      title={[link.guid && link.name, `${link.class} #${link.id}`.trim()].filter(Boolean).join('\n')}
      onClick={({ currentTarget }) => {
        // This link is about to go, and the keyboard's place must not go with it.
        currentTarget.closest<HTMLElement>('.inspector')?.focus();
        hover(null);
        inspectRecord(target);
      }}
      onPointerEnter={() => link.guid && hover(target)}
      onPointerLeave={() => hover(null)}
    >
      {short ? short.rest : linkText(link)}
      {short?.number && <span className="inspector-number"> {short.number}</span>}
    </button>
  );
}

export function LinkList({
  links,
  total = links.length,
  scope,
}: {
  links: Link[];
  total?: number;
  scope: InspectorScope;
}): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const shown = isOpen || total <= FIRST_LINKS + 1 ? links : links.slice(0, FIRST_LINKS);
  const showMore = isOpen ? scope.loadMore : (): void => setOpen(true);
  return (
    <span className="inspector-links">
      {shown.map((link, position) => (
        <EntityLink key={position} model={scope.model} link={link} />
      ))}
      {total > shown.length && <More count={total - shown.length} onPress={showMore} />}
    </span>
  );
}

function More({ count, onPress }: { count: number; onPress?(): void }): ReactElement {
  return (
    <button type="button" className="inspector-link muted" disabled={!onPress} onClick={onPress}>
      {count.toLocaleString('en')} more…
    </button>
  );
}
