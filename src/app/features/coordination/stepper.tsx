import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui/button';

interface StepperProps {
  /** From 0, or -1 while there is none. */
  position: number;
  count: number;
  onStep(position: number): void;
}

export function Stepper({ position, count, onStep }: StepperProps): ReactElement {
  const [current, total] = [position + 1, count].map((number) => number.toLocaleString('en'));
  return (
    <div className="entries-stepper">
      <IconButton icon={ChevronUp} label="Previous" isDisabled={position <= 0} onPress={() => onStep(position - 1)} />
      <IconButton
        icon={ChevronDown}
        label="Next"
        isDisabled={position + 1 >= count}
        onPress={() => onStep(position + 1)}
      />
      <span className="muted">{position < 0 ? `${total} listed` : `${current} of ${total}`}</span>
    </div>
  );
}
