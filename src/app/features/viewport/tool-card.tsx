import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../../ui/button';
import { openCard } from './tool';
import './tool-card.css';

interface ToolCardProps {
  title: string;
  /** Beside the title. */
  controls?: ReactNode;
  children: ReactNode;
}

export function ToolCard({ title, controls, children }: ToolCardProps): ReactElement {
  return (
    <section className="tool-card floating" aria-label={title}>
      <div className="row tool-card-head">
        <h2 className="grow">{title}</h2>
        {controls}
        <IconButton icon={X} label={`Close ${title}`} onPress={() => openCard(null)} />
      </div>
      <div className="tool-card-body">{children}</div>
    </section>
  );
}
