import { useCallback } from 'react';
import type { Programme } from '../../../planning/programme/task';
import { service } from '../../../worker/client';
import { modelById } from '../../core/store';
import { useAnswer, type Answer } from '../../core/use-async';
import { useSchedule } from './schedule-store';

export type ModelProgramme = Programme & { model: number };

const schedule = service('schedule');
const asked = new WeakMap<number[], { revisions: string; programmes: Promise<ModelProgramme[]> }>();

/** The tab and the timeline share one answer, until a model is edited. */
export function programmesOf(models: number[]): Promise<ModelProgramme[]> {
  const revisions = models.map((model) => modelById(model)?.revision).join();
  if (asked.get(models)?.revisions !== revisions) {
    const programmes = Promise.all(models.map(async (model) => ({ ...(await schedule.programme(model)), model })));
    asked.set(models, { revisions, programmes });
  }
  return asked.get(models)!.programmes;
}

export function useProgrammes(): Answer<ModelProgramme[]> {
  const models = useSchedule((state) => state.models);
  return useAnswer(useCallback(() => programmesOf(models), [models]));
}
