import { FileDown } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { formatLength, useUnits } from '../measure';
import { Button } from '../../ui/button';
import { ToolCard } from '../viewport';
import { askForDrawing } from './ask-for-drawing';
import { CutHeightRow } from './cut-height-row';
import { findLevels, isPlanOf } from './levels';
import { leavePlan, showPlan } from './plan';
import { useSection } from './section-store';
import './section.css';

export default function PlanCard(): ReactElement {
  const plan = useSection((section) => section.plan);
  const models = useApp((state) => state.models);
  const levels = useAnswer(useCallback(() => findLevels(models), [models])).value ?? [];
  const units = useUnits();
  return (
    <ToolCard
      title="Plan"
      controls={
        <Button variant="quiet" onPress={leavePlan}>
          Back to 3D
        </Button>
      }
    >
      <div className="plan-levels">
        {levels.map((level) => (
          <Button
            key={level.floor}
            variant="quiet"
            aria-pressed={isPlanOf(level, plan)}
            onPress={() => showPlan(level)}
          >
            <span className="grow truncate">{level.name}</span>
            <span className="small">{formatLength(level.floor, units)}</span>
          </Button>
        ))}
      </div>
      {plan && <CutHeightRow plan={plan} />}
      <Button icon={FileDown} onPress={() => askForDrawing('plan')}>
        Save as a drawing
      </Button>
    </ToolCard>
  );
}
