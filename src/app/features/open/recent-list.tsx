import { History, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/button';
import { fileNameOf } from './links';
import { forgetLink, useRecentLinks } from './recent-links';

export function RecentList({ onOpen }: { onOpen(link: string): void }): ReactNode {
  const { links } = useRecentLinks();
  if (links.length === 0) return null;
  return (
    <section className="entry-list" aria-label="Recent links">
      <h2 className="field-label">Recent links</h2>
      {links.map((link) => (
        <div key={link} className="entry">
          <Button variant="quiet" icon={History} onPress={() => onOpen(link)}>
            <span className="truncate">{fileNameOf(link)}</span>
            <span className="truncate muted small">{new URL(link).host}</span>
          </Button>
          <IconButton icon={X} label={`Forget ${fileNameOf(link)}`} onPress={() => forgetLink(link)} />
        </div>
      ))}
    </section>
  );
}
