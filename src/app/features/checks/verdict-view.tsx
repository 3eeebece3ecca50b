import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { ToggleButton } from 'react-aria-components';
import type { VerdictPart } from '../../../check/checks';
import type { Validation } from '../../../check/validate';
import { PART_TITLES, partSummary, type PartResult } from '../../../check/verdict';

interface VerdictViewProps {
  validation: Validation;
  /** The part to which the list is narrowed. */
  chosen?: VerdictPart;
  onChoose(part: VerdictPart | undefined): void;
}

const ICONS = { danger: CircleX, warning: TriangleAlert, success: CircleCheck };

const toneOf = ({ errors, warnings }: PartResult): keyof typeof ICONS =>
  errors > 0 ? 'danger' : warnings > 0 ? 'warning' : 'success';

export function VerdictView({ validation: { parts }, chosen, onChoose }: VerdictViewProps): ReactElement {
  return (
    <div className="checks-parts" role="group" aria-label="Verdict">
      {parts.map((result) => {
        const { part } = result;
        const tone = toneOf(result);
        const Icon = ICONS[tone];
        return (
          <ToggleButton
            key={part}
            className="checks-part"
            data-tone={tone}
            isSelected={part === chosen}
            onChange={(isOn) => onChoose(isOn ? part : undefined)}
          >
            <Icon aria-hidden />
            <strong>{PART_TITLES[part]}</strong> <span>{partSummary(result)}</span>
          </ToggleButton>
        );
      })}
    </div>
  );
}
