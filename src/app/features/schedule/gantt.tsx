import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { Calendar } from '../../../planning/calendar/calendar';
import type { DateBasis, DateSpan } from '../../../planning/programme/task';
import { refsOf, sizeOf } from '../../core/element-set';
import { select } from '../../core/selection';
import { useApp } from '../../core/store';
import { currentPlace, inspectRecord, useNavigation } from '../inspector';
import { IconButton } from '../../ui/button';
import { VirtualTree } from '../../ui/virtual-tree';
import { goTo } from '../viewport';
import { ganttNodes, keyOfTaskNode, pathToTask, productsOfTask, type GanttNode } from './gantt-nodes';
import { GanttRow } from './gantt-row';
import type { ModelProgramme } from './programmes';
import { TimeScale } from './scale';
import { SequenceArrows } from './sequence-arrows';
import { TaskDetails } from './task-details';
import { showDay, useDay } from './time';

const FEWEST_DAYS = 14;
const nodeKey = ({ key }: GanttNode): string => key;
const childrenOf = ({ children }: GanttNode): GanttNode[] => children;
const always = (): boolean => true;

/** The rows that stand for what the inspector shows: a task, or the tasks of the selected elements. */
function useChosen(nodes: Map<string, GanttNode>): GanttNode[] {
  const { selection, visited } = useNavigation(currentPlace);
  return useMemo(() => {
    const shown = visited && nodes.get(keyOfTaskNode(visited.model, visited.id));
    if (shown) return [shown];
    const selected = new Set(refsOf(selection).map(({ model, id }) => keyOfTaskNode(model, id)));
    return [...nodes.values()].filter(
      ({ task, programme }) =>
        task && [...task.outputs, ...task.inputs].some((id) => selected.has(keyOfTaskNode(programme.model, id))),
    );
  }, [nodes, selection, visited]);
}

function choose(node: GanttNode): void {
  const products = productsOfTask(node);
  if (sizeOf(products) > 0 || useApp.getState().selection.size > 0) select(products);
  inspectRecord({ model: node.programme.model, id: node.id });
}

export function Gantt({
  programmes,
  basis,
  range,
}: {
  programmes: ModelProgramme[];
  basis: DateBasis;
  range: DateSpan;
}): ReactElement {
  const nodes = useMemo(() => ganttNodes(programmes, basis), [programmes, basis]);
  const roots = useMemo(() => [...nodes.values()].filter(({ parent }) => !parent), [nodes]);
  const calendars = useMemo(
    () =>
      new Map(
        programmes.flatMap(({ model, calendars: own }) =>
          own.map((data) => [keyOfTaskNode(model, data.id), new Calendar(data)]),
        ),
      ),
    [programmes],
  );
  const chosen = useChosen(nodes);
  const reveal = useMemo(() => chosen[0] && pathToTask(chosen[0]), [chosen]);
  const day = useDay();

  const axis = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(1);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width || 1));
    observer.observe(axis.current!);
    return () => observer.disconnect();
  }, []);
  const [zoomed, setZoomed] = useState<DateSpan>();
  const scale = useMemo(() => new TimeScale(zoomed ?? range, width), [zoomed, range, width]);
  const [first, last] = scale.span;
  const look = (middle: number, length: number): void => {
    const start = Math.round(Math.max(range[0], Math.min(middle - length / 2, range[1] - length)));
    setZoomed(length >= range[1] - range[0] ? undefined : [start, start + Math.round(length)]);
  };
  const [middle, length] = [(first + last) / 2, last - first];

  const only = chosen.length === 1 ? chosen[0] : undefined;
  const follows = (later?: GanttNode, earlier?: GanttNode): boolean =>
    later?.programme === earlier?.programme && !!later?.task?.predecessors.some(({ from }) => from === earlier?.id);
  const calendarOf = ({ task, programme }: GanttNode): Calendar | undefined =>
    calendars.get(keyOfTaskNode(programme.model, task?.calendar ?? 0));
  const dayLine = { '--day-at': `${day === undefined ? -10 : scale.x(day + 0.5)}px` } as CSSProperties;

  return (
    <div className="gantt fill" style={dayLine}>
      <div className="gantt-head">
        <span className="grow">Task</span>
        <span className="gantt-zoom">
          {zoomed && (
            <IconButton icon={ChevronLeft} label="Earlier" onPress={() => look(middle - length / 2, length)} />
          )}
          {zoomed && <IconButton icon={ChevronRight} label="Later" onPress={() => look(middle + length / 2, length)} />}
          <IconButton
            icon={ZoomOut}
            label="Zoom the chart out"
            isDisabled={!zoomed}
            onPress={() => look(middle, length * 2)}
          />
          <IconButton
            icon={ZoomIn}
            label="Zoom the chart in"
            isDisabled={length < FEWEST_DAYS * 2}
            onPress={() => look(day ?? only?.span?.[0] ?? middle, length / 2)}
          />
        </span>
        <span className="gantt-date">Start</span>
        <span className="gantt-date">Finish</span>
        <span className="gantt-days" title="Working days, both ends counted">
          Days
        </span>
        <div
          ref={axis}
          className="gantt-lane gantt-axis"
          onClick={({ clientX }) =>
            showDay(first + Math.floor((clientX - axis.current!.getBoundingClientRect().left) / scale.dayWidth))
          }
        >
          {scale.ticks().map((tick) => (
            <span key={tick.day} style={{ left: scale.x(tick.day) }}>
              {tick.label}
            </span>
          ))}
        </div>
      </div>
      <VirtualTree
        label="Tasks"
        roots={roots}
        keyOf={nodeKey}
        childrenOf={childrenOf}
        startsExpanded={always}
        reveal={reveal}
        isSelected={(node) => chosen.includes(node)}
        onSelect={(picked) => choose(picked.at(-1)!)}
        onAction={(node) => goTo(productsOfTask(node))}
        renderOverlay={(shown) => <SequenceArrows {...shown} scale={scale} />}
        renderRow={(node) => (
          <GanttRow
            node={node}
            scale={scale}
            basis={basis}
            calendar={calendarOf(node)}
            link={follows(only, node) ? 'before' : follows(node, only) ? 'after' : undefined}
          />
        )}
      />
      <TaskDetails node={only} nodes={nodes} showsEachDay={scale.showsEachDay} onChoose={choose} />
    </div>
  );
}
