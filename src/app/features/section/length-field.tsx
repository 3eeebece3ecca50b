import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import { useUnits } from '../measure';

interface LengthFieldProps {
  label: string;
  metres: number;
  onChange(metres: number): void;
}

/** A length to type, in the units that measurements are shown in. */
export function LengthField({ label, metres, onChange }: LengthFieldProps): ReactElement {
  const { symbol, scale, decimals } = useUnits().length;
  return (
    <Aria.NumberField
      className="length-field"
      aria-label={`${label} in ${symbol}`}
      value={metres / scale}
      formatOptions={{ maximumFractionDigits: decimals, useGrouping: false }}
      onChange={(value) => Number.isFinite(value) && onChange(value * scale)}
    >
      <Aria.Input className="input" />
      <span className="muted" aria-hidden>
        {symbol}
      </span>
    </Aria.NumberField>
  );
}
