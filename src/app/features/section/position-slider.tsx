import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';

interface PositionSliderProps {
  /** One for each thumb. */
  labels: string[];
  /** In metres. */
  values: number[];
  range: [number, number];
  onChange(thumb: number, value: number): void;
}

const STEPS = 200;

/** Sets one position, or the two ends of a stretch. */
export function PositionSlider({ labels, values, range, onChange }: PositionSliderProps): ReactElement {
  const step = 10 ** Math.round(Math.log10(Math.max(0.01, range[1] - range[0]) / STEPS));
  const onSteps = (value: number, round: (value: number) => number): number =>
    Number((round(value / step) * step).toFixed(6));
  // The slider rounds every value to its steps, so only a thumb that went a step counts as moved.
  const change = (next: number[]): void =>
    next.forEach((value, thumb) => Math.abs(value - values[thumb]) > step * 0.501 && onChange(thumb, value));
  return (
    <Aria.Slider
      className="position-slider grow"
      aria-label={labels.length > 1 ? 'Side' : labels[0]}
      value={values}
      minValue={onSteps(Math.min(range[0], ...values), Math.floor)}
      maxValue={onSteps(Math.max(range[1], ...values), Math.ceil)}
      step={step}
      formatOptions={{ style: 'unit', unit: 'meter' }}
      onChange={change}
    >
      <Aria.SliderTrack className="position-track">
        {labels.map((label, thumb) => (
          <Aria.SliderThumb
            key={label}
            index={thumb}
            className="position-thumb"
            aria-label={labels.length > 1 ? label : undefined}
          />
        ))}
      </Aria.SliderTrack>
    </Aria.Slider>
  );
}
