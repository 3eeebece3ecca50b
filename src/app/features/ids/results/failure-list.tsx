import { Focus } from 'lucide-react';
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { IdsReport, SpecificationResult } from '../../../../check/ids';
import { setIn, type ElementSet } from '../../../core/element-set';
import { openContextMenu } from '../../../core/layout';
import { hover, select } from '../../../core/selection';
import { useApp } from '../../../core/store';
import { isolate } from '../../../core/visibility';
import { Button } from '../../../ui/button';
import { Badge, EmptyState } from '../../../ui/feedback';
import { SearchField } from '../../../ui/fields';
import { VirtualTree } from '../../../ui/virtual-tree';
import { zoomTo } from '../../viewport';
import { groupFailures, type FailureGroup, type FailureRow } from './failure-groups';

type Node = FailureGroup | FailureRow;

/** With more rows than this, groups start closed, so that all the requirements are in view. */
const OPEN_ROWS = 40;

const keyOf = (node: Node): string => node.key;
const childrenOf = (node: Node): Node[] => ('rows' in node ? node.rows : []);
const idsOf = (node: Node): number[] => ('rows' in node ? node.rows : [node]).map(({ failure }) => failure.id);

function GroupCells({ group, withName }: { group: FailureGroup; withName: boolean }): ReactElement {
  const { specification, required, instructions, rows } = group;
  return (
    <>
      <span className="grow truncate" title={[required, instructions].filter(Boolean).join('\n')}>
        <span className="muted">{withName ? `${specification}: ` : 'Required: '}</span>
        <strong>{required}</strong>
        {instructions && <span className="muted"> · {instructions}</span>}
      </span>
      <Badge tone="danger">{rows.length}</Badge>
    </>
  );
}

function RowCells({ row: { failure, found } }: { row: FailureRow }): ReactElement {
  return (
    <>
      <span className="ids-element truncate" title={failure.guid ?? undefined}>
        {failure.name}{' '}
        <span className="muted">
          {failure.class} #{failure.id}
        </span>
      </span>
      <span className="grow truncate" title={found}>
        <span className="muted">Found: </span>
        {found}
      </span>
    </>
  );
}

export function FailureList({
  model,
  subject,
}: {
  model: number;
  subject: IdsReport | SpecificationResult;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const filter = useDeferredValue(typed);
  const selected = useApp((state) => state.selection.get(model));
  const isWhole = 'specifications' in subject;
  const results = useMemo(() => ('specifications' in subject ? subject.specifications : [subject]), [subject]);
  const groups = useMemo(() => groupFailures(results, filter), [results, filter]);
  const startOpen = groups.length === 1 || groups.reduce((sum, { rows }) => sum + rows.length, 0) <= OPEN_ROWS;
  const startsExpanded = useCallback(() => startOpen, [startOpen]);
  const elementsOf = (nodes: Node[]): ElementSet => setIn(model, nodes.flatMap(idsOf));
  if (results.every(({ failed }) => failed === 0))
    return subject.status === 'pass' && <EmptyState title="No element fails" />;
  return (
    <>
      <div className="panel-bar">
        <SearchField label="Filter the failures" className="grow" value={typed} onChange={setTyped} />
        <Button icon={Focus} isDisabled={groups.length === 0} onPress={() => isolate(elementsOf(groups), true)}>
          Isolate these
        </Button>
      </div>
      {groups.length === 0 ? (
        <EmptyState title="No listed failure fits the filter" />
      ) : (
        <VirtualTree<Node>
          label="Failures"
          roots={groups}
          keyOf={keyOf}
          childrenOf={childrenOf}
          startsExpanded={startsExpanded}
          renderRow={(node) =>
            'rows' in node ? <GroupCells group={node} withName={isWhole} /> : <RowCells row={node} />
          }
          isSelected={(node) => 'failure' in node && (selected?.has(node.failure.id) ?? false)}
          onSelect={(nodes, mode) => select(elementsOf(nodes), mode)}
          onAction={(node) => zoomTo(elementsOf([node]))}
          onHover={(node) => hover(node && 'failure' in node ? { model, id: node.failure.id } : null)}
          onContextMenu={(node, x, y) => {
            select(elementsOf([node]));
            openContextMenu(x, y);
          }}
        />
      )}
    </>
  );
}
