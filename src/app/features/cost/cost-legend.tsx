import { X } from 'lucide-react';
import { useCallback, useEffect, useMemo, type ReactElement } from 'react';
import { withUnit } from '../../../model/format-value';
import type { ElementCosts } from '../../../planning/cost/element-costs';
import { formatMoney, sum } from '../../../planning/cost/money';
import { updateColors } from '../../core/coloring';
import { setIn } from '../../core/element-set';
import { select, selectModeOf } from '../../core/selection';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { IconButton } from '../../ui/button';
import { ErrorState, Spinner } from '../../ui/feedback';
import { costBands } from './cost-bands';
import { colorByCost } from './cost-store';
import './cost-legend.css';
import { costs, usePlans } from './plans';

const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2, roundingMode: 'floor' });

function notesOn({ costs: byElement, estimated, unplaced = 0, leftOut }: ElementCosts): string[] {
  return [
    byElement.size === 0 && 'No priced item names an element.',
    estimated > 0 && `${estimated} estimated.`,
    byElement.size > 0 && unplaced >= 0.01 && `${formatMoney(unplaced)} is on no element.`,
    leftOut > 0 && `Items left out, with no total or in another currency: ${leftOut}.`,
  ].filter((note) => note !== false);
}

function Bands({ model, shares }: { model: number; shares: ElementCosts }): ReactElement {
  const bands = useMemo(
    () =>
      costBands(shares.costs).map((band) => ({
        ...band,
        label: [...new Set([band.least, band.most])].map(formatMoney).join(' to '),
        elements: setIn(model, band.ids),
      })),
    [model, shares],
  );
  useEffect(() => updateColors('cost', bands.length > 0 ? { groups: bands, rest: 'ghost' } : null), [bands]);
  useEffect(() => () => updateColors('cost', null), []);
  const selected = useApp((state) => state.selection.get(model));
  const selectedCosts = [...(selected ?? [])].flatMap((id) => shares.costs.get(id) ?? []);
  return (
    <>
      <div className="cost-bands">
        {bands.map(({ least, label, ids, color, elements }) => {
          const words = `${label}: select ${ids.length.toLocaleString('en')}`;
          return (
            <button
              key={color}
              className="muted small"
              title={words}
              aria-label={words}
              style={{ borderColor: color }}
              onClick={(event) => select(elements, selectModeOf(event))}
            >
              {SHORT.format(least)}
            </button>
          );
        })}
      </div>
      {selectedCosts.length > 0 && (
        <p className="row cost-selected">
          Selected <strong>{withUnit(formatMoney(sum(selectedCosts)), shares.currency)}</strong>
        </p>
      )}
      <p className="muted small">{notesOn(shares).join(' ')}</p>
    </>
  );
}

/** While it shows, the model is coloured by the costs of the chosen schedule. */
export default function CostLegend(): ReactElement {
  const { plan, error: planError } = usePlans();
  const { value, error = planError } = useAnswer(
    useCallback(
      async () =>
        plan && { model: plan.model, shares: await costs.ofElements(plan.model, plan.schedule.id, plan.date) },
      [plan],
    ),
  );
  return (
    <section className="cost-legend floating" aria-label="Cost legend">
      <div className="row cost-legend-head">
        <span className="truncate" title={plan?.label}>
          <strong>Cost per element</strong> <span className="muted">{value?.shares?.currency}</span>
        </span>
        <IconButton icon={X} label="Stop colouring" onPress={() => colorByCost(false)} />
      </div>
      {error ? (
        <ErrorState error={error} />
      ) : value?.shares ? (
        <Bands model={value.model} shares={value.shares} />
      ) : (
        <Spinner />
      )}
    </section>
  );
}
