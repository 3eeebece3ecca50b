import { ArrowLeft, ArrowRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useLive } from '../../core/define-store';
import { IconButton } from '../../ui/button';
import { canStep, step } from './navigation';

interface HeadingProps {
  title: string;
  /** The lines under the title. */
  children?: ReactNode;
}

export function Heading({ title, children }: HeadingProps): ReactElement {
  const canGoBack = useLive(() => canStep(-1));
  const canGoForward = useLive(() => canStep(1));
  return (
    <div className="inspector-heading">
      <h2 title={title}>{title}</h2>
      <div className="inspector-steps">
        <IconButton
          icon={ArrowLeft}
          label="Back"
          shortcut="Alt+ArrowLeft"
          isDisabled={!canGoBack}
          onPress={() => step(-1)}
        />
        <IconButton
          icon={ArrowRight}
          label="Forward"
          shortcut="Alt+ArrowRight"
          isDisabled={!canGoForward}
          onPress={() => step(1)}
        />
      </div>
      {children}
    </div>
  );
}
