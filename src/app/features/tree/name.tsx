import type { ReactElement } from 'react';
import type { ShortName } from '../../../panels/short-names';
import './tree.css';

export function Name({ name: { lead, rest, number } }: { name: ShortName }): ReactElement {
  return (
    <span className="node-name">
      {lead && <span className="truncate node-lead">{lead}</span>}
      <span className="truncate">{rest}</span>
      {number && (
        <span className="node-number">
          <bdi>{number}</bdi>
        </span>
      )}
    </span>
  );
}
