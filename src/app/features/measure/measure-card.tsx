import { Copy, Trash2 } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { copyText } from '../../core/clipboard';
import { useLive } from '../../core/define-store';
import { useAnswer } from '../../core/use-async';
import { Button, IconButton } from '../../ui/button';
import { Segmented, Select } from '../../ui/select';
import { ToolCard } from '../viewport';
import { chooseUnits, type MeasureKind, type Measurement, useMeasure, useUnits } from './measure-store';
import { canFinish, finish, startMeasuring } from './measure-tool';
import { pointRows } from './point-rows';
import { type Readout, readingOf } from './readings';
import './measure.css';

const KIND_NAMES: Record<MeasureKind, string> = {
  distance: 'Distance',
  angle: 'Angle',
  area: 'Area',
  point: 'Point',
  gap: 'Gap',
  faces: 'Faces',
  room: 'Room',
  edge: 'Edge',
};
const KINDS = Object.entries(KIND_NAMES).map(([id, label]) => ({ id: id as MeasureKind, label }));
const SNAPS = 'Clicks snap to corners, midpoints, edges and faces.';
const EXPLANATIONS: Partial<Record<MeasureKind, string>> = {
  gap: 'The shortest distance between two elements.',
  faces: 'The distance between two parallel faces.',
  room: 'The clear width, depth and height at a point.',
  edge: 'The length of an edge, or the radius of an arc.',
};
const SYSTEMS = [
  { id: 'file', label: 'File units' },
  { id: 'metric', label: 'Metric' },
  { id: 'imperial', label: 'Imperial' },
] as const;

interface ItemProps {
  measurement: Measurement;
  index: number;
}

function Item({ measurement, index, value, rows }: ItemProps & Readout): ReactElement {
  const name = `${KIND_NAMES[measurement.kind]} ${index + 1}`;
  const copy = (): unknown => copyText([[name, value], ...rows].map((row) => row.join('\t')).join('\n'), name);
  const remove = (): void =>
    useMeasure.setState(({ measurements }) => ({ measurements: measurements.toSpliced(index, 1) }));
  return (
    <div className="tool-card-item measurement" role="group" aria-label={name}>
      <div className="row">
        <strong className="grow">{value || name}</strong>
        <IconButton icon={Copy} label={`Copy ${name}`} onPress={copy} />
        <IconButton icon={Trash2} label={`Remove ${name}`} onPress={remove} />
      </div>
      <dl>
        {rows.map(([term, text]) => (
          <div key={term}>
            <dt className="muted">{term}</dt>
            <dd>
              {term === 'Colour' && <span className="measurement-swatch" style={{ background: text }} />}
              {text}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function PointItem({ measurement, index }: ItemProps): ReactElement {
  const system = useMeasure((state) => state.system);
  const rows = useAnswer(useCallback(() => pointRows(measurement, system), [measurement, system])).value ?? [];
  return <Item measurement={measurement} index={index} value="" rows={rows} />;
}

export default function MeasureCard(): ReactElement {
  const { kind, system, measurements } = useMeasure();
  const units = useUnits();
  const isOpenArea = useLive(canFinish);
  const items = measurements.map((measurement, index) =>
    measurement.kind === 'point' ? (
      <PointItem key={index} measurement={measurement} index={index} />
    ) : (
      <Item key={index} measurement={measurement} index={index} {...readingOf(measurement, units)} />
    ),
  );
  return (
    <ToolCard
      title="Measure"
      controls={<Select label="Units" hideLabel options={SYSTEMS} value={system} onChange={chooseUnits} />}
    >
      <div className="measure-kinds">
        <Segmented label="What to measure" options={KINDS} value={kind} onChange={(id) => startMeasuring(id)} />
      </div>
      {isOpenArea && (
        <Button variant="primary" onPress={finish}>
          Close the area
        </Button>
      )}
      {items.length === 0 && <p className="muted">{EXPLANATIONS[kind] ?? SNAPS}</p>}
      {items.reverse()}
      {items.length > 1 && <Button onPress={() => useMeasure.setState({ measurements: [] })}>Remove all</Button>}
    </ToolCard>
  );
}
