import { LintelError, messageOf } from '../../base/errors';
import { isCancelled } from '../../base/progress';
import { defineStore } from './define-store';

export interface NoticeAction {
  label: string;
  run(): unknown;
}

export interface Notice {
  kind: 'error' | 'warning' | 'info' | 'success';
  title?: string;
  message: string;
  code?: string;
  action?: NoticeAction;
  /** A lesser choice beside the action. */
  otherAction?: NoticeAction;
}

export interface ShownNotice extends Notice {
  id: number;
}

const BRIEF_MS = 4000;
let lastId = 0;

export const useNotices = defineStore<{ notices: ShownNotice[] }>({ notices: [] });

/** Shows a message, and returns what removes it. Good news with nothing to act on leaves by itself. */
export function notify(notice: Notice): () => void {
  const id = ++lastId;
  const differs = (other: Notice): boolean => other.message !== notice.message || other.title !== notice.title;
  useNotices.setState(({ notices }) => ({ notices: [...notices.filter(differs), { ...notice, id }] }));
  const brief = !notice.action && !notice.otherAction && (notice.kind === 'info' || notice.kind === 'success');
  if (brief) setTimeout(dismissNotice, BRIEF_MS, id);
  return () => dismissNotice(id);
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** For a fresh try, after which the old failure would mislead. */
export function dismissErrors(): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.kind !== 'error') }));
}

export function reportError(error: unknown, title?: string): void {
  if (isCancelled(error)) return;
  const code = error instanceof LintelError ? error.code : undefined;
  if (!code) console.error(error);
  notify({ kind: 'error', title, message: messageOf(error), code });
}

/** Runs what a person asked for, and shows its failure. */
export async function attempt(work: () => unknown, title?: string): Promise<void> {
  try {
    await work();
  } catch (error) {
    reportError(error, title);
  }
}
