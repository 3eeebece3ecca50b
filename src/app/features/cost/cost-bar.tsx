import { Download, Palette, RotateCcw, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { parseDay } from '../../../planning/calendar/days';
import type { CostItem } from '../../../planning/cost/cost';
import { SHEET_MEDIA_TYPES, type SheetFormat } from '../../../base/sheet';
import { downloadExport, withoutEnding } from '../../core/download';
import { attempt } from '../../core/notices';
import { modelById } from '../../core/store';
import { Button, IconButton } from '../../ui/button';
import { Badge } from '../../ui/feedback';
import { Menu, MenuItem } from '../../ui/menu';
import { Select } from '../../ui/select';
import { useLive } from '../../core/define-store';
import { colorByCost, isColoredByCost, useCost } from './cost-store';
import { costs, type ModelCostPlan } from './plans';

interface CostBarProps {
  plans: ModelCostPlan[];
  plan: ModelCostPlan;
  explained?: CostItem;
  onExplain(item: CostItem): void;
}

function exportBill({ model, schedule, date }: ModelCostPlan, format: SheetFormat): void {
  void attempt(async () => {
    const exported = await costs.exportBill(model, schedule.id, format, date);
    downloadExport(
      `${withoutEnding(modelById(model)?.name ?? 'model')}-bill.${format}`,
      exported,
      SHEET_MEDIA_TYPES[format],
    );
  }, 'The bill could not be exported');
}

function PricingDate({ date }: { date: string }): ReactElement {
  const chosen = useCost((state) => state.date);
  // While a date is typed, the field is empty for a moment, and must not jump back to the file's.
  const shown = chosen === '' || parseDay(chosen ?? '') !== undefined ? chosen! : date;
  return (
    <div className="row cost-date">
      <label className="row">
        <span className="muted">Priced on</span>
        <input
          type="date"
          className="input"
          max="9999-12-31"
          value={shown}
          onChange={({ target }) => useCost.setState({ date: target.value })}
          onBlur={() => chosen === '' && useCost.setState({ date: null })}
        />
      </label>
      {chosen && (
        <IconButton icon={RotateCcw} label="Use the file's date" onPress={() => useCost.setState({ date: null })} />
      )}
    </div>
  );
}

export function CostBar({ plans, plan, explained, onExplain }: CostBarProps): ReactElement {
  const isColored = useLive(isColoredByCost);
  const flagged = useMemo(() => [...plan.items.values()].filter(({ flags }) => flags.length > 0), [plan]);
  const showNextFlag = (): void => onExplain(flagged[(flagged.indexOf(explained!) + 1) % flagged.length]);
  return (
    <div className="panel-bar cost-bar">
      {plans.length > 1 ? (
        <Select
          label="Cost schedule"
          hideLabel
          options={plans.map(({ key, label }) => ({ id: key, label }))}
          value={plan.key}
          onChange={(schedule) => useCost.setState({ schedule })}
        />
      ) : (
        <strong className="cost-title truncate">{plan.label}</strong>
      )}
      {plan.schedule.status && <Badge>{plan.schedule.status.toLowerCase()}</Badge>}
      {flagged.length > 0 && (
        <Button variant="quiet" className="cost-flags" icon={TriangleAlert} onPress={showNextFlag}>
          {flagged.length.toLocaleString('en')} flagged
        </Button>
      )}
      <span className="grow" />
      {plan.date && <PricingDate date={plan.date} />}
      <span className="row cost-tools">
        <IconButton icon={Palette} label="Colour by cost" pressed={isColored} onPress={() => colorByCost(!isColored)} />
        <Menu placement="bottom end" trigger={<IconButton icon={Download} label="Export the bill" />}>
          <MenuItem label="Excel workbook (.xlsx)" onAction={() => exportBill(plan, 'xlsx')} />
          <MenuItem label="CSV" onAction={() => exportBill(plan, 'csv')} />
        </Menu>
      </span>
    </div>
  );
}
