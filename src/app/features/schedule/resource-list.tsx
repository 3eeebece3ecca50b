import { useMemo, type ReactElement } from 'react';
import { shortDate } from '../../../planning/calendar/days';
import { datesOn, joinSpans, dateSpanOf } from '../../../planning/programme/spans';
import type { DateBasis, ProgrammeTask } from '../../../planning/programme/task';
import { linkText } from '../../../panels/inspector/sheet';
import { setIn } from '../../core/element-set';
import { select } from '../../core/selection';
import { currentPlace, inspectRecord, useNavigation } from '../inspector';
import { VirtualTree } from '../../ui/virtual-tree';
import { keyOfTaskNode } from './gantt-nodes';
import type { ModelProgramme } from './programmes';

interface Usage {
  model: number;
  id: number;
  label: string;
  kind: string;
  tasks: ProgrammeTask[];
}

const usageKey = ({ model, id }: Usage): string => keyOfTaskNode(model, id);

function usagesOf({ model, resources, tasks }: ModelProgramme): Usage[] {
  const usages = new Map(
    resources.map((link): [number, Usage] => [
      link.id,
      {
        model,
        id: link.id,
        label: linkText(link),
        kind: link.class.replace(/^Ifc(Construction)?|Resource$/g, ''),
        tasks: [],
      },
    ]),
  );
  for (const task of tasks) for (const { id } of task.resources) usages.get(id)?.tasks.push(task);
  return [...usages.values()];
}

function choose({ model, id, tasks }: Usage): void {
  select(
    setIn(
      model,
      tasks.flatMap(({ outputs, inputs }) => [...outputs, ...inputs]),
    ),
  );
  inspectRecord({ model, id });
}

export function ResourceList({ programmes, basis }: { programmes: ModelProgramme[]; basis: DateBasis }): ReactElement {
  const usages = useMemo(() => programmes.flatMap(usagesOf), [programmes]);
  const { visited } = useNavigation(currentPlace);
  const renderRow = ({ label, kind, tasks }: Usage): ReactElement => (
    <span className="resource-row">
      <span className="truncate">{label}</span>
      <span className="muted truncate">{kind}</span>
      <span className="truncate">
        {joinSpans(tasks.map((task) => dateSpanOf(datesOn(task, basis))))
          ?.map(shortDate)
          .join(' to ')}
      </span>
      <span className="muted truncate">{tasks.map(({ name }) => name).join(', ') || 'In no task'}</span>
    </span>
  );
  return (
    <VirtualTree
      label="Resources"
      roots={usages}
      keyOf={usageKey}
      renderRow={renderRow}
      isSelected={({ model, id }) => visited?.model === model && visited.id === id}
      onSelect={(picked) => choose(picked.at(-1)!)}
    />
  );
}
