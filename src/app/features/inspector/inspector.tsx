import type { ReactElement } from 'react';
import { useApp } from '../../core/store';
import { ComparisonPane } from './comparison-pane';
import { EntityPane } from './entity-pane';
import { FilePane } from './file-pane';
import './inspector.css';
import { currentPlace, entityAt, useNavigation } from './navigation';
import { PreviewPane } from './preview-pane';

export default function Inspector(): ReactElement {
  const place = useNavigation(currentPlace);
  const entity = entityAt(place);
  const isPreview = useApp(({ models }) => models.some((model) => model.id === entity?.model && model.isPreview));
  return (
    <section className="inspector fill" aria-label="Properties" tabIndex={-1}>
      {entity && isPreview ? (
        <PreviewPane key={`${entity.model} ${entity.id}`} {...entity} />
      ) : entity ? (
        <EntityPane {...entity} />
      ) : place.selection.size > 0 ? (
        <ComparisonPane elements={place.selection} />
      ) : (
        <FilePane />
      )}
    </section>
  );
}
