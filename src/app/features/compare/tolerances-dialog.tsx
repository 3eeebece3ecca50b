import { useState, type FormEvent, type ReactElement } from 'react';
import { isTolerance } from '../../../compare/comparison';
import { formatNumber } from '../../../model/format-value';
import { closeDialog } from '../../core/layout';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { useCompare } from './compare-store';
import { compareAgain } from './comparing';

/** In metres. A packed model's shapes are rounded, each by up to half of this. */
const FINEST = 0.0002;

const numberIn = (text: string): number => (text.trim() === '' ? NaN : Number(text.replace(',', '.')));

export function TolerancesDialog(): ReactElement {
  const before = useCompare((state) => state.tolerances);
  const [millimetres, setMillimetres] = useState(formatNumber(before.tolerance * 1000));
  const [percent, setPercent] = useState(formatNumber(before.valueTolerance * 100));
  const [tolerance, valueTolerance] = [numberIn(millimetres) / 1000, numberIn(percent) / 100];
  const lengthError =
    isTolerance('tolerance', tolerance) && tolerance >= FINEST
      ? undefined
      : `Give a length of ${FINEST * 1000} or more.`;
  const shareError = isTolerance('valueTolerance', valueTolerance) ? undefined : 'Give a number from 0 to below 100.';

  function submit(event: FormEvent): void {
    event.preventDefault();
    closeDialog();
    useCompare.setState({ tolerances: { tolerance, valueTolerance } });
    void compareAgain();
  }

  const footer = (
    <Button variant="primary" type="submit" form="tolerances" isDisabled={Boolean(lengthError ?? shareError)}>
      Compare again
    </Button>
  );
  return (
    <Dialog title="Tolerances" footer={footer}>
      <form id="tolerances" className="stack" onSubmit={submit}>
        <TextField
          label="Surfaces may differ by (mm)"
          inputMode="decimal"
          autoFocus
          value={millimetres}
          error={lengthError}
          onChange={setMillimetres}
        />
        <TextField
          label="Numbers may differ by (%)"
          inputMode="decimal"
          value={percent}
          error={shareError}
          onChange={setPercent}
        />
      </form>
    </Dialog>
  );
}
