import { useState, type ReactElement } from 'react';
import type { WorkingStep } from '../../../planning/cost/cost';
import { formatMoney, formatQuantity, formatRate } from '../../../planning/cost/money';

interface StepListProps {
  steps: WorkingStep[];
  /** The amounts are for one unit, so parts of a cent count. */
  areRates?: boolean;
  /** Goes to the item or the object that a step stands for. */
  onFollow(step: WorkingStep): void;
}

const FIRST_STEPS = 8;

function StepLine({ step, areRates, onFollow }: { step: WorkingStep } & Omit<StepListProps, 'steps'>): ReactElement {
  const { label, sign, amount, unit, note, stated, isMoney, isLeftOut, steps = [] } = step;
  const isRate = areRates || step.isRate;
  const format = isMoney ? (isRate ? formatRate : formatMoney) : formatQuantity;
  const [isOpen, setOpen] = useState(steps.length <= FIRST_STEPS || step.isMoney);
  return (
    <li>
      <div className="step" data-left-out={isLeftOut || undefined}>
        <span className="step-sign muted">{sign}</span>
        <span className="grow">
          {(step.item ?? step.object) === undefined ? (
            label
          ) : (
            <button type="button" className="inspector-link" onClick={() => onFollow(step)}>
              {label}
            </button>
          )}{' '}
          <span className="muted small">{[isLeftOut && 'left out', note].filter(Boolean).join(': ')}</span>
          {!isOpen && (
            <button type="button" className="inspector-link small" onClick={() => setOpen(true)}>
              sum of {steps.length.toLocaleString('en')}
            </button>
          )}
          {stated !== undefined && <span className="step-stated small"> stored as {format(stated)}</span>}
        </span>
        <span className="step-amount">
          {format(amount) || '–'} <span className="muted small">{unit}</span>
        </span>
      </div>
      {isOpen && steps.length > 0 && <StepList steps={steps} areRates={isRate} onFollow={onFollow} />}
    </li>
  );
}

const PAGE = 100;

export function StepList({ steps, ...rest }: StepListProps): ReactElement {
  const [listed, setListed] = useState(PAGE);
  return (
    <ul className="steps">
      {steps.slice(0, listed).map((step, position) => (
        <StepLine key={position} step={step} {...rest} />
      ))}
      {steps.length > listed && (
        <li>
          <button type="button" className="inspector-link muted" onClick={() => setListed(listed * 3)}>
            {(steps.length - listed).toLocaleString('en')} more…
          </button>
        </li>
      )}
    </ul>
  );
}
