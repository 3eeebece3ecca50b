import type { CSSProperties, ReactElement } from 'react';
import type { LayerBand } from '../../../panels/inspector/sheet';
import { EntityLink } from './links';
import './layers.css';

const TONES = 6;

/** A bar of the layers to scale, and under it their names and thicknesses in the same order. */
export function LayerView({ layers, model }: { layers: LayerBand[]; model: number }): ReactElement {
  const names = [...new Set(layers.map(({ name }) => name))];
  const toneOf = ({ name, material }: LayerBand): CSSProperties => ({
    background: material ? `var(--layer-${names.indexOf(name) % TONES})` : 'var(--surface-sunken)',
  });
  return (
    <div className="layers">
      <div className="layer-bar" aria-hidden>
        {layers.map((layer, position) => (
          <span
            key={position}
            title={`${layer.name}, ${layer.thickness}`}
            style={{ ...toneOf(layer), flexGrow: layer.share }}
          />
        ))}
      </div>
      <ol>
        {layers.map((layer, position) => (
          <li key={position}>
            <span className="layer-swatch" style={toneOf(layer)} />
            <span className="grow">
              {layer.material?.name ? <EntityLink model={model} link={layer.material} /> : layer.name}
            </span>
            <span className="layer-thickness" title={layer.stored && `In the file: ${layer.stored}`}>
              {layer.thickness}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
