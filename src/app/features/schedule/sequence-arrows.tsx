import type { ReactElement } from 'react';
import type { DateSpan } from '../../../planning/programme/task';
import type { ShownRows } from '../../ui/virtual-tree';
import { keyOfTaskNode, type GanttNode } from './gantt-nodes';
import type { TimeScale } from './scale';

const STUB = 4;
const HEAD = 3;

/** A turn beside a bar at the chart's left edge stays in the chart. */
const beside = (x: number, offset: number): number => (x < 0 ? x + offset : Math.max(0.5, x + offset));

/** An arrow for each sequence that has an end among the rows in view. */
export function SequenceArrows({
  rows,
  first,
  last,
  rowHeight,
  scale,
}: ShownRows<GanttNode> & { scale: TimeScale }): ReactElement {
  const positions = new Map(rows.map(({ key }, position) => [key, position]));
  const isInView = (position: number): boolean => position >= first && position <= last;
  const edge = ([start, finish]: DateSpan, isStart: boolean): number => scale.x(isStart ? start : finish + 1);
  const arrows = rows.flatMap(({ node: { task, span, programme } }, to) =>
    (task?.predecessors ?? []).flatMap(({ from: id, type }) => {
      const from = positions.get(keyOfTaskNode(programme.model, id)) ?? -1;
      const before = rows[from]?.node.span;
      if (!span || !before || !(isInView(from) || isInView(to))) return [];
      const [leavesStart, entersStart] = [type.startsWith('START'), type.endsWith('START')];
      const [x, y] = [edge(before, leavesStart), (from + 0.5) * rowHeight];
      const [endX, endY] = [edge(span, entersStart), (to + 0.5) * rowHeight];
      const between = endY - (Math.sign(to - from) * rowHeight) / 2;
      const sense = entersStart ? 1 : -1;
      const head = `l${-sense * HEAD} ${-HEAD}m0 ${2 * HEAD}l${sense * HEAD} ${-HEAD}`;
      const [turn, endTurn] = [beside(x, leavesStart ? -STUB : STUB), beside(endX, -sense * (STUB + HEAD))];
      return `M${x} ${y}H${turn}V${between}H${endTurn}V${endY}H${endX}${head}`;
    }),
  );
  return (
    <svg className="gantt-arrows" aria-hidden>
      <path d={arrows.join('')} />
    </svg>
  );
}
