import type { ReactNode } from 'react';
import { ProgressBar } from '../../ui/feedback';
import { useTopics } from './topic-store';

/** Stands in the place of its children while a job runs. */
export function JobProgress({ children }: { children: ReactNode }): ReactNode {
  const job = useTopics((state) => state.job);
  return job ? <ProgressBar label={job.label} progress={job.progress} onCancel={job.cancel} /> : children;
}
