import { ChevronDown, SquareDashedMousePointer, X } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import type { Legend } from '../../../panels/legend/build-legend';
import { keyLabel, keyParts } from '../../../query/key-labels';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { updateColors } from '../../core/coloring';
import { NO_ELEMENTS, union } from '../../core/element-set';
import { select } from '../../core/selection';
import { useAnswer } from '../../core/use-async';
import { finder, KeyPicker, scopesOf } from '../search';
import { Button, IconButton } from '../../ui/button';
import { ErrorState, ProgressBar } from '../../ui/feedback';
import { Segmented } from '../../ui/select';
import { colorBy, OWNER, useColorKey } from './color-store';
import { LegendEntries } from './legend-entries';
import { legendOverlay } from './legend-overlay';
import './legend.css';

const SCALES = [
  { id: 'ramp', label: 'Ramp' },
  { id: 'categories', label: 'Categories' },
] as const;

function LegendBody({ legend }: { legend: Legend }): ReactElement {
  const { entries, column, canRamp, scale } = legend;
  const wanted = useColorKey((state) => state.only);
  // An edit may have emptied an entry that was chosen.
  const only = useMemo(
    () => new Set(wanted.filter((key) => entries.some((entry) => entry.key === key))),
    [wanted, entries],
  );
  useEffect(() => updateColors(OWNER, legendOverlay(entries, only)), [entries, only]);
  useEffect(() => () => updateColors(OWNER, null), []);
  const selectShown = (): void =>
    select(entries.reduce((all, { key, members }) => (only.has(key) ? union(all, members) : all), NO_ELEMENTS));
  return (
    <>
      {canRamp && (
        <Segmented label="Scale" options={SCALES} value={scale} onChange={(next) => colorBy(column.key, next)} />
      )}
      <LegendEntries legend={legend} only={only} />
      {only.size > 0 && (
        <div className="row legend-foot">
          <Button variant="quiet" onPress={() => useColorKey.setState({ only: [] })}>
            Show all values
          </Button>
          <IconButton icon={SquareDashedMousePointer} label="Select these elements" onPress={selectShown} />
        </div>
      )}
    </>
  );
}

export default function LegendCard(): ReactElement {
  const key = useColorKey((state) => state.key);
  const scale = useColorKey((state) => state.scale);
  const [progress, setProgress] = useState<Progress>({ done: 0, total: 0 });
  const { value, error, loading } = useAnswer(
    useCallback((signal) => finder.legend(scopesOf(), key, scale, new TaskRequest(signal, setProgress)), [key, scale]),
  );
  return (
    <section className="legend floating" aria-label="Legend" aria-busy={loading}>
      <div className="row legend-head">
        <KeyPicker
          label="Colour by"
          chosen={[key]}
          onPick={colorBy}
          trigger={
            <Aria.Button className="button legend-key" aria-label={`Colour by ${keyLabel(key)}`}>
              <span className="muted">Colour by</span>
              <strong className="truncate" title={keyLabel(key)}>
                {keyParts(key).name}
              </strong>
              <ChevronDown aria-hidden />
            </Aria.Button>
          }
        />
        <IconButton icon={X} label="Stop colouring" onPress={() => colorBy(null)} />
      </div>
      {/* The colours of the key before must not stand under the new key's name. */}
      {error ? (
        <ErrorState error={error} />
      ) : value?.column.key === key ? (
        <LegendBody legend={value} />
      ) : (
        <ProgressBar label="Reading values" progress={progress} />
      )}
    </section>
  );
}
