import { defineStore } from '../../core/define-store';
import { openDock } from '../../core/layout';
import { modelById } from '../../core/store';

/** What the reference pane shows. */
export interface ReferenceTopic {
  /** A class, a type or a standard set. */
  name: string;
  /** An attribute, property or rule of it, to mark. */
  member?: string;
  /** That of the first open model if left out. */
  schema?: string;
}

const MAX_TRAIL = 50;

/** The topics visited. The last is on show. */
export const useTrail = defineStore<{ topics: ReferenceTopic[] }>({ topics: [] });

export function visit(topic: ReferenceTopic): void {
  useTrail.setState(({ topics }) => ({ topics: [...topics.slice(-MAX_TRAIL), topic] }));
}

export function goBack(): void {
  useTrail.setState(({ topics }) => ({ topics: topics.slice(0, -1) }));
}

/** Opens the reference pane, in the schema of a model. */
export function openReference(model: number, name: string, member?: string): void {
  visit({ name, member, schema: modelById(model)?.schema });
  openDock('reference');
}
