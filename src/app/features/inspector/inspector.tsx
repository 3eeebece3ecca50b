import type { ReactElement } from 'react';
import { ComparisonPane } from './comparison-pane';
import { EntityPane } from './entity-pane';
import { FilePane } from './file-pane';
import './inspector.css';
import { currentPlace, entityAt, useNavigation } from './navigation';

export default function Inspector(): ReactElement {
  const place = useNavigation(currentPlace);
  const entity = entityAt(place);
  return (
    <section className="inspector fill" aria-label="Properties" tabIndex={-1}>
      {entity ? (
        <EntityPane {...entity} />
      ) : place.selection.size > 0 ? (
        <ComparisonPane elements={place.selection} />
      ) : (
        <FilePane />
      )}
    </section>
  );
}
