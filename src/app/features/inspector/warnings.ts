import { useCallback } from 'react';
import type { Warning } from '../../../base/errors';
import { service } from '../../../worker/client';
import { section, type InspectorSection } from '../../../panels/inspector/sheet';
import { openPanel } from '../../core/layout';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { goToFile } from './navigation';
import { setSectionOpen, useReading } from './reading';

const files = service('files');
const TITLE = 'Warnings';

export const warningsLabel = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'warning' : 'warnings'}`;

export function warningSections(warnings: Pick<Warning, 'code' | 'message' | 'id'>[]): InspectorSection[] {
  const codes = [...new Set(warnings.map(({ code }) => code))];
  const rows = warnings
    .toSorted((a, b) => codes.indexOf(a.code) - codes.indexOf(b.code))
    .map(({ code, message, id }) => ({ name: code, text: message, subject: id }));
  return rows.length > 0 ? [section(TITLE, rows, { kind: 'warnings' })] : [];
}

/** By model, from reading and from drawing. Those from reading are counted after meshing, so as not to delay it. */
export function useWarningCounts(): Map<number, number> {
  const models = useApp((state) => state.models);
  const settled = models.flatMap(({ id, meshing }) => (meshing ? [] : [id])).join();
  const countRead = useCallback(async () => {
    const ids = settled.split(',').filter(Boolean).map(Number);
    return new Map(await Promise.all(ids.map(async (id) => [id, await files.warningCount(id)] as const)));
  }, [settled]);
  const fromReading = useAnswer(countRead).value;
  return new Map(models.map(({ id, warnings }) => [id, warnings.length + (fromReading?.get(id) ?? 0)]));
}

/** Brings a model's warnings into sight, whatever the inspector was showing or filtering by. */
export function showWarnings(model: number): void {
  useReading.setState({ file: model, filter: '' });
  setSectionOpen(TITLE, true);
  goToFile();
  openPanel('right');
}
