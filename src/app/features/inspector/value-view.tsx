import type { ReactElement } from 'react';
import { Badge } from '../../ui/feedback';
import { LayerView } from './layer-view';
import { LinkList } from './links';
import type { RowProps } from './row-view';
import { TexturePreview } from './texture-preview';

/** Only a web address becomes a link: any other scheme could run or open something on the user's machine. */
const isWebAddress = (text: string): boolean => /^https?:\/\/\S+$/i.test(text);

function Table({ table: [heading, ...rows] }: { table: string[][] }): ReactElement {
  const cells = (texts: string[], Cell: 'th' | 'td'): ReactElement[] =>
    texts.map((text, column) => <Cell key={column}>{text}</Cell>);
  return (
    <table className="inspector-table">
      <thead>
        <tr>{cells(heading, 'th')}</tr>
      </thead>
      <tbody>
        {rows.map((row, position) => (
          <tr key={position}>{cells(row, 'td')}</tr>
        ))}
      </tbody>
    </table>
  );
}

export function ValueView({ row, scope }: RowProps): ReactElement {
  const { text, unit, links, total, table, facets, varies, layers, stored } = row;
  if (varies) {
    return (
      <>
        <Badge>Varies</Badge> <span className="muted">{varies}</span>
      </>
    );
  }
  if (layers) return <LayerView layers={layers} model={scope.model} />;
  if (links) return <LinkList links={links} total={total} scope={scope} />;
  if (row.texture) return <TexturePreview model={scope.model} id={row.texture} />;
  if (table) return <Table table={table} />;
  if (facets) {
    return (
      <span className="inspector-facets">
        {facets.map((facet, position) => (
          <Badge key={position}>{facet}</Badge>
        ))}
      </span>
    );
  }
  if (!text) {
    return (
      <span className="muted" title="Not set">
        —
      </span>
    );
  }
  if (isWebAddress(text)) {
    return (
      <a href={text} target="_blank" rel="noreferrer noopener">
        {text}
      </a>
    );
  }
  return (
    <span
      className={row.dataType === 'IfcGloballyUniqueId' ? 'mono' : 'inspector-text'}
      title={stored && `In the file: ${stored}`}
    >
      {text}
      {unit && <span className="muted">{unit === '°' ? unit : ` ${unit}`}</span>}
      {total && (
        <button
          type="button"
          className="inspector-link inspector-aside"
          disabled={!scope.loadMore}
          onClick={scope.loadMore}
        >
          more of {total.toLocaleString('en')}…
        </button>
      )}
    </span>
  );
}
