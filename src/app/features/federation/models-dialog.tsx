import { Eye, EyeOff, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FederationBasis } from '../../../geometry/federation';
import { attempt } from '../../core/notices';
import { useApp, type ListedModel } from '../../core/store';
import { setModelVisible } from '../../core/visibility';
import { closeModel } from '../../core/close-model';
import { runAction } from '../../core/registry';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { EmptyState } from '../../ui/feedback';
import { Switch } from '../../ui/fields';
import { Select } from '../../ui/select';
import './federation.css';
import { federateAgain, useFederation } from './federate-models';
import { rereadModel } from './reread';

const DETECT = 'detect';
const ENCODINGS = {
  'utf-8': 'Unicode',
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};
const BASES: Record<FederationBasis, string> = {
  map: 'Lined up by its map conversion.',
  coordinates: 'Lined up by its own coordinates.',
  'map-assumed': 'Lined up on the map: the model with no map conversion seems to be drawn in map coordinates.',
};

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function ModelCard({ model, isFirst }: { model: ListedModel; isFirst: boolean }): ReactElement {
  const { id, name, url, visible, chosenEncoding } = model;
  const basis = useFederation((state) => state.bases[id]);
  const options = [
    { id: DETECT, label: chosenEncoding ? 'Detect' : `Detected: ${model.encoding}` },
    ...Object.entries(ENCODINGS).map(([encoding, script]) => ({ id: encoding, label: `${script} (${encoding})` })),
  ];
  return (
    <div className="model-card" role="group" aria-label={name}>
      <div className="grow">
        <strong>{name}</strong>
        <p className="muted">
          {[model.schema, sizeOf(model.byteLength), url ? new URL(url).host : 'On this device'].join(' · ')}
        </p>
        {basis && !isFirst && <p className="muted">{BASES[basis]}</p>}
      </div>
      <Select
        label="Text encoding"
        options={options}
        value={chosenEncoding ?? DETECT}
        onChange={(choice) => void attempt(() => rereadModel(id, choice === DETECT ? undefined : choice))}
      />
      <IconButton
        icon={visible ? Eye : EyeOff}
        label={`${visible ? 'Hide' : 'Show'} ${name}`}
        onPress={() => setModelVisible(id, !visible)}
      />
      <IconButton icon={X} label={`Close ${name}`} onPress={() => void attempt(() => closeModel(id))} />
    </div>
  );
}

export default function ModelsDialog(): ReactElement {
  const models = useApp((state) => state.models);
  const useMaps = useFederation((state) => state.useMaps);
  const footer = (
    <>
      {models.length > 1 && (
        <Switch isSelected={useMaps} onChange={(on) => void attempt(() => federateAgain(on))}>
          Line up by map conversion
        </Switch>
      )}
      <span className="grow" />
      <Button icon={Plus} onPress={() => void runAction('open.add')}>
        Add a model
      </Button>
    </>
  );
  return (
    <Dialog title="Models and encodings" size="medium" footer={footer}>
      {models.map((model, position) => (
        <ModelCard key={model.id} model={model} isFirst={position === 0} />
      ))}
      {models.length === 0 && <EmptyState title="No model is open" />}
    </Dialog>
  );
}
