import { ListFilter, X } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Topic } from '../../../../formats/bcf/bcf';
import { Button } from '../../../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../../ui/menu';
import { Select, type Option } from '../../../ui/select';
import { useTopics } from '../topic-store';
import {
  FIELD_NAMES,
  TOPIC_FIELDS,
  topicValuesOf,
  type Arrangement,
  type FieldName,
  type Sorting,
} from './arrange-topics';

const SORTINGS: Option<Sorting>[] = [
  { id: 'none', label: 'In file order' },
  { id: 'newest', label: 'Latest first' },
  { id: 'due', label: 'By due date' },
  { id: 'title', label: 'By title' },
  ...FIELD_NAMES.map((id) => ({ id, label: `By ${id}` })),
];
const GROUPINGS: Option<Arrangement['grouping']>[] = [
  { id: 'none', label: 'No groups' },
  ...FIELD_NAMES.map((id) => ({ id, label: `Group by ${id}` })),
];

function toggleFilter(name: FieldName, value: string): void {
  useTopics.setState(({ filters }) => {
    const values = filters[name] ?? [];
    const toggled = values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
    return { filters: { ...filters, [name]: toggled } };
  });
}

function FilterMenu({ topics }: { topics: Topic[] }): ReactElement {
  const filters = useTopics((state) => state.filters);
  const count = Object.values(filters).flat().length;
  const itemsOf = (name: FieldName): ReactElement[] => {
    const values = new Set([...topics.flatMap((topic) => topicValuesOf(topic, name)), ...(filters[name] ?? [])]);
    return [...values]
      .sort()
      .map((value) => (
        <MenuItem
          key={value}
          label={value ? `${TOPIC_FIELDS[name].label}: ${value}` : `No ${name}`}
          checked={filters[name]?.includes(value) ?? false}
          onAction={() => toggleFilter(name, value)}
        />
      ));
  };
  return (
    <Menu trigger={<Button icon={ListFilter}>{count > 0 ? `Filter (${count})` : 'Filter'}</Button>}>
      <MenuItem
        label="Clear the filters"
        icon={X}
        isDisabled={count === 0}
        onAction={() => useTopics.setState({ filters: {} })}
      />
      {FIELD_NAMES.map((name) => (
        <Fragment key={name}>
          <MenuSeparator />
          {itemsOf(name)}
        </Fragment>
      ))}
    </Menu>
  );
}

export function ArrangeControls({ topics }: { topics: Topic[] }): ReactElement {
  const sorting = useTopics((state) => state.sorting);
  const grouping = useTopics((state) => state.grouping);
  return (
    <>
      <FilterMenu topics={topics} />
      <Select
        label="Sorting"
        hideLabel
        options={SORTINGS}
        value={sorting}
        onChange={(id) => useTopics.setState({ sorting: id })}
      />
      <Select
        label="Grouping"
        hideLabel
        options={GROUPINGS}
        value={grouping}
        onChange={(id) => useTopics.setState({ grouping: id })}
      />
    </>
  );
}
