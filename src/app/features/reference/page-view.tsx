import { ExternalLink } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import type { OfficialPage } from '../../../panels/reference/official-page';
import type { ReferenceMember, ReferencePage } from '../../../panels/reference/reference-page';
import { Badge } from '../../ui/feedback';
import { Description } from './inspector-hooks';

interface PageViewProps {
  page: ReferencePage & Partial<OfficialPage>;
  /** The member to mark and scroll to. */
  marked?: string;
  onOpen(name: string): void;
}

export function PageView({ page, marked, onOpen }: PageViewProps): ReactElement {
  const { name, kind, ancestors, sections, url, release } = page;
  return (
    <article className="reference-page fill" aria-label={name}>
      <header className="reference-line">
        <h2>{name}</h2>
        <Badge>{kind}</Badge>
        {url && (
          <a className="row" href={url} target="_blank" rel="noreferrer">
            Official page, {release} <ExternalLink aria-hidden />
          </a>
        )}
      </header>
      <div className="scroll stack">
        {ancestors.length > 0 && (
          <nav className="reference-line reference-ancestors" aria-label="Inheritance">
            {ancestors.map((ancestor) => (
              <PageLink key={ancestor} name={ancestor} onOpen={onOpen} />
            ))}
            <span className="muted">{name}</span>
          </nav>
        )}
        <Description name={name} />
        {sections.map(({ title, members, names, note }) => (
          <section key={title} aria-label={title}>
            <h3>{title}</h3>
            {note && <p className="muted">{note}</p>}
            {members && (
              <dl>
                {members.map((member, position) => (
                  <MemberView
                    key={position}
                    member={member}
                    page={name}
                    isMarked={member.name === marked}
                    onOpen={onOpen}
                  />
                ))}
              </dl>
            )}
            {names && (
              <p className="reference-line">
                {names.map((each, position) => (
                  <PageLink key={position} name={each} onOpen={onOpen} />
                ))}
              </p>
            )}
          </section>
        ))}
      </div>
    </article>
  );
}

/** A name may end in a predefined type, as in IfcSensor/HEATSENSOR. Simple types such as REAL have no page. */
function PageLink({ name, onOpen }: { name: string } & Pick<PageViewProps, 'onOpen'>): ReactElement {
  if (name === name.toUpperCase()) return <span>{name}</span>;
  return (
    <button type="button" className="reference-link" onClick={() => onOpen(name.split('/')[0])}>
      {name}
    </button>
  );
}

interface MemberViewProps extends Pick<PageViewProps, 'onOpen'> {
  member: ReferenceMember;
  page: string;
  isMarked: boolean;
}

function MemberView({ member, page, isMarked, onOpen }: MemberViewProps): ReactElement {
  const { name, owner, qualifier, type, text } = member;
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isMarked) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isMarked]);
  return (
    <div ref={row} className="reference-member" aria-current={isMarked || undefined}>
      <dt>{name}</dt>
      <dd>
        {qualifier && <span className="muted">{qualifier} </span>}
        {type && <PageLink name={type} onOpen={onOpen} />}
        {text && <p className={type ? 'muted small' : undefined}>{text}</p>}
        <Description name={owner} member={name} />
      </dd>
      {owner !== page && <dd className="muted small">from {owner}</dd>}
    </div>
  );
}
