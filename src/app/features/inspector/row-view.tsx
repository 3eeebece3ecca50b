import type { ReactElement } from 'react';
import type { InspectorRow } from '../../../panels/inspector/sheet';
import { RowEditor } from '../edit';
import { Description, ReferenceLink } from '../reference';
import { Badge } from '../../ui/feedback';
import { RowActions } from './row-actions';
import './row.css';
import type { InspectorScope } from './scope';
import { ValueView } from './value-view';

export interface RowProps {
  row: InspectorRow;
  scope: InspectorScope;
}

export function TypeMark(): ReactElement {
  return (
    <Badge tone="accent" title="Inherited from the type">
      type
    </Badge>
  );
}

/** Lets a long name such as ThermalTransmittance wrap between its words. */
function breakable(name: string): ReactElement[] {
  return name.split(/(?<=[a-z])(?=[A-Z])|(?<=[._])/).map((word, position) => (
    <span key={position}>
      {position > 0 && <wbr />}
      {word}
    </span>
  ));
}

const ORIGINS = { stated: 'The file states this size', measured: 'Measured on the drawn shape' };

export function RowView({
  row,
  scope,
  sectionKey,
  setName,
}: RowProps & { sectionKey: string; setName?: string }): ReactElement {
  const { name, isDetail, isHeading, fromType, overrides, origin, note, dataType, description, declaredBy } = row;
  return (
    <div
      className="inspector-row"
      tabIndex={-1}
      data-detail={isDetail || undefined}
      data-heading={isHeading || undefined}
      data-wide={isHeading || row.layers ? true : undefined}
    >
      <dt title={[name, dataType, description].filter(Boolean).join('\n')}>
        <ReferenceLink model={scope.model} name={declaredBy ? scope.subject?.class : setName} member={name}>
          {breakable(name)}
        </ReferenceLink>
      </dt>
      <dd>
        {!isHeading && (
          <span className="inspector-value">
            <ValueView row={row} scope={scope} />
          </span>
        )}{' '}
        {fromType && <TypeMark />}
        {origin && (
          <span className="inspector-origin" data-origin={origin} title={ORIGINS[origin]}>
            {origin}
          </span>
        )}
        {note && <span className="inspector-aside">{note}</span>}
        {overrides && (
          <span className="inspector-aside">
            overrides <s>{overrides}</s> of the type
          </span>
        )}
        <RowActions row={row} scope={scope} sectionKey={sectionKey} />
      </dd>
      <RowEditor name={name} elements={scope.elements} field={row.field} />
      <Description as="dd" name={declaredBy ?? setName} member={name} />
    </div>
  );
}
