import { X } from 'lucide-react';
import type { ReactElement, ReactNode, Ref } from 'react';
import { IconButton } from '../../ui/button';
import { openCard } from './tool';
import './tool-card.css';

interface ToolCardProps {
  title: string;
  /** Beside the title. */
  controls?: ReactNode;
  children: ReactNode;
  ref?: Ref<HTMLElement>;
}

export function ToolCard({ title, controls, children, ref }: ToolCardProps): ReactElement {
  return (
    <section ref={ref} className="tool-card floating" aria-label={title}>
      <div className="row tool-card-head">
        <h2 className="grow">{title}</h2>
        {controls}
        <IconButton icon={X} label={`Close ${title}`} onPress={() => openCard(null)} />
      </div>
      <div className="tool-card-body">{children}</div>
    </section>
  );
}
