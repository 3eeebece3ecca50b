import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import { CHANGE_STATUSES } from '../../../compare/comparison';
import { inWords } from '../../../model/class-words';
import { stopColoring, useColoring } from '../../core/coloring';
import { Switch } from '../../ui/fields';
import { Segmented } from '../../ui/select';
import { BLEND_MODES, useBlend } from './blend';
import { useCompare } from './compare-store';
import { COLOR_OWNER, colorByChange } from './comparing';
import { StatusMark } from './status-mark';

const MODES = BLEND_MODES.map((id) => ({ id, label: inWords(id) }));

function BlendSlider(): ReactElement {
  const { mode, position } = useBlend();
  return (
    <div className="row small muted">
      Old
      <Aria.Slider
        className="position-slider grow"
        aria-label={mode === 'fade' ? 'Share of the new version' : 'Place of the divider'}
        value={position}
        maxValue={1}
        step={0.01}
        formatOptions={{ style: 'percent' }}
        onChange={(next) => useBlend.setState({ position: next })}
      >
        <Aria.SliderTrack className="position-track">
          <Aria.SliderThumb className="position-thumb" />
        </Aria.SliderTrack>
      </Aria.Slider>
      New
    </div>
  );
}

/** The legend of a comparison, and the choice of how its two versions are shown. */
export default function VersionsCard(): ReactElement {
  const comparison = useCompare((state) => state.result?.comparison);
  const mode = useBlend((state) => state.mode);
  const isColored = useColoring(({ coloring }) => coloring?.owner === COLOR_OWNER);
  return (
    <section className="floating changes-card" aria-label="Versions">
      <Segmented
        label="How the versions are shown"
        options={MODES}
        value={mode}
        onChange={(id) => useBlend.setState({ mode: id })}
      />
      {mode !== 'overlay' && <BlendSlider />}
      <Switch isSelected={isColored} onChange={(isOn) => (isOn ? colorByChange() : stopColoring(COLOR_OWNER))}>
        Colour the changes
      </Switch>
      {isColored && comparison && (
        <ul className="changes-legend">
          {CHANGE_STATUSES.map((status) => (
            <li key={status} className="row">
              <StatusMark status={status} />
              <span className="grow">{inWords(status)}</span>
              <span className="muted">{comparison[status].length.toLocaleString('en')}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
