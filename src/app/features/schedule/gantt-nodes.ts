import { datesOn, joinSpans, dateSpanOf } from '../../../planning/programme/spans';
import type { DateBasis, DateSpan, ProgrammeTask } from '../../../planning/programme/task';
import { setIn, type ElementSet } from '../../core/element-set';
import type { ModelProgramme } from './programmes';

/** A row of the chart: a work plan, a schedule or a task. */
export interface GanttNode {
  key: string;
  id: number;
  label: string;
  programme: ModelProgramme;
  task?: ProgrammeTask;
  span?: DateSpan;
  parent?: GanttNode;
  children: GanttNode[];
}

export const keyOfTaskNode = (model: number, id: number): string => `${model} ${id}`;

/** Every node by its key, parents before their children. */
export function ganttNodes(programmes: ModelProgramme[], basis: DateBasis): Map<string, GanttNode> {
  const nodes = new Map<string, GanttNode>();
  for (const programme of programmes) {
    const add = (id: number, label: string, parentId?: number, task?: ProgrammeTask): void => {
      const [key, parent] = [
        keyOfTaskNode(programme.model, id),
        nodes.get(keyOfTaskNode(programme.model, parentId ?? 0)),
      ];
      if (nodes.has(key)) return;
      const node = {
        key,
        id,
        label,
        programme,
        task,
        span: task && dateSpanOf(datesOn(task, basis)),
        parent,
        children: [],
      };
      nodes.set(key, node);
      parent?.children.push(node);
    };
    for (const { id, name, plan } of programme.schedules) {
      if (plan) add(plan.id, plan.name || 'Work plan');
      add(id, name || 'Schedule', plan?.id);
    }
    for (const task of programme.tasks)
      add(task.id, task.name || `Task #${task.id}`, task.parent ?? task.schedule, task);
  }
  const undated = new Set([...nodes.values()].filter(({ span }) => !span));
  for (const { parent, span } of [...nodes.values()].reverse())
    if (parent && undated.has(parent)) parent.span = joinSpans([parent.span, span]);
  return nodes;
}

/** What a node and all under it build or work on. */
export function productsOfTask(node: GanttNode): ElementSet {
  const under = [node];
  for (const { children } of under) for (const child of children) under.push(child);
  return setIn(
    node.programme.model,
    under.flatMap(({ task }) => (task ? [...task.outputs, ...task.inputs] : [])),
  );
}

export function pathToTask(node: GanttNode): string[] {
  const keys: string[] = [];
  for (let above: GanttNode | undefined = node; above; above = above.parent) keys.unshift(above.key);
  return keys;
}
