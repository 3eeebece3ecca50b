import { useMemo, useState } from 'react';
import type { PackedTable } from '../../../worker/services/table';
import { sizeOf } from '../../core/element-set';
import { useApp } from '../../core/store';
import { isLineSelected, keyedGroups, linesOf, type KeyedGroup, type Line } from './lines';

export interface Lines {
  lines: Line[];
  /** The line that has the keyboard's cursor. */
  active: number;
  setActive(line: Line): void;
  isOpen(group: KeyedGroup): boolean;
  toggle(group: KeyedGroup): void;
}

const keyOf = (line: Line): string | number => (typeof line === 'number' ? line : line.key);

/** Groups start closed, which shows their totals together. An element that is picked elsewhere gets the cursor. */
export function useLines(table: PackedTable): Lines {
  const selection = useApp((state) => state.selection);
  const groups = useMemo(() => keyedGroups(table.groups), [table]);
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const [activeKey, setActiveKey] = useState<string | number>();
  const [followed, setFollowed] = useState<typeof selection>();
  const lines = useMemo(() => linesOf(table.ids.length, groups, ({ key }) => opened.has(key)), [table, groups, opened]);
  const active = useMemo(() => lines.findIndex((line) => keyOf(line) === activeKey), [lines, activeKey]);

  if (selection !== followed) {
    setFollowed(selection);
    const isFromHere = active >= 0 && isLineSelected(table, lines[active], selection);
    const row =
      isFromHere || sizeOf(selection) !== 1 ? -1 : table.ids.findIndex((_, at) => isLineSelected(table, at, selection));
    if (row >= 0) {
      const around = groups.filter(({ start, end }) => start <= row && row < end);
      setOpened(new Set([...opened, ...around.map(({ key }) => key)]));
      setActiveKey(row);
    }
  }

  return {
    lines,
    active: Math.max(0, active),
    setActive: (line) => setActiveKey(keyOf(line)),
    isOpen: ({ key }) => opened.has(key),
    toggle: ({ key }) =>
      setOpened(new Set(opened.has(key) ? [...opened].filter((other) => other !== key) : [...opened, key])),
  };
}
