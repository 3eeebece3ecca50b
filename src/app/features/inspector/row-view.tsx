import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import type { InspectorRow } from '../../../panels/inspector/sheet';
import { copyText } from '../../core/clipboard';
import { RowEditor } from '../edit';
import { Description, ReferenceLink } from '../reference';
import { Badge } from '../../ui/feedback';
import { EntityLink } from './links';
import type { InspectorScope } from './scope';
import { rowText } from './sheet-text';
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

export function RowView({ row, scope, setName }: RowProps & { setName?: string }): ReactElement {
  const { name, text, isDetail, fromType, overrides, dataType, description, declaredBy } = row;
  return (
    <div className="inspector-row" data-detail={isDetail || undefined}>
      <dt title={[name, dataType, description].filter(Boolean).join('\n')}>
        <ReferenceLink model={scope.model} name={declaredBy ? scope.subject?.class : setName} member={name}>
          {breakable(name)}
        </ReferenceLink>
      </dt>
      <dd>
        <ValueView row={row} scope={scope} /> {fromType && <TypeMark />}
        {overrides && (
          <span className="inspector-aside">
            overrides <s>{overrides}</s> of the type
          </span>
        )}
        {text && (
          <button
            type="button"
            className="icon-button inspector-copy"
            aria-label={`Copy ${name}`}
            title="Copy"
            onClick={() => copyText(rowText(row), name)}
          >
            <Copy aria-hidden />
          </button>
        )}
      </dd>
      <RowEditor name={name} elements={scope.elements} field={row.field} />
      <Description as="dd" name={declaredBy ?? setName} member={name} />
    </div>
  );
}

export function WarningView({ row: { text, subject }, scope }: RowProps): ReactElement {
  return (
    <li>
      {text}{' '}
      {subject !== undefined && <EntityLink model={scope.model} link={{ id: subject, class: '', name: 'Inspect' }} />}
    </li>
  );
}
